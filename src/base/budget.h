#pragma once

#include <cstdint>

#include "base/monitor.h"

namespace graft::core {

// What one pass over a sentence may use.
struct Budget {
  const Monitor* monitor = nullptr;
  size_t bytes = SIZE_MAX;

  void check_bytes(size_t needed, const char* what) const {
    if (needed > bytes) fail(Fault::limit, "{} more memory than the option max-chart-mb allows", what);
  }
  // For each step of a loop. It reads the clock only now and then.
  void check_time(int step) const {
    constexpr int kStepsBetweenChecks = 64;
    if (monitor != nullptr && step % kStepsBetweenChecks == 0) monitor->check_cancelled();
  }
};

}  // namespace graft::core
