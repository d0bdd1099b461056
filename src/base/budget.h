#pragma once

#include <cstdint>

#include "base/monitor.h"

namespace graft::core {

// The limits on the memory and time of one pass over a sentence.
struct Budget {
  const Monitor* monitor = nullptr;
  size_t bytes = SIZE_MAX;

  void check_bytes(size_t needed, const char* what) const {
    if (needed > bytes) fail(Fault::limit, "{} more memory than the option max-chart-mb allows", what);
  }
  // Fails if the call is cancelled or past its deadline. It checks only every few steps, so a loop may call
  // it at each.
  void check_time(int step) const {
    constexpr int kStepsBetweenChecks = 64;
    if (monitor != nullptr && step % kStepsBetweenChecks == 0) monitor->check_cancelled();
  }
};

}  // namespace graft::core
