#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <optional>
#include <string>

#include "base/error.h"

namespace graft::core {

// Carries one call's progress, warnings and cancellation. Workers may only ask about cancellation: `report`
// and `warn` run the caller's code, so they belong to the caller's thread.
struct Monitor {
  std::function<bool(const std::string& stage, double fraction)> on_progress;  // false cancels
  std::function<void(const std::string& message)> on_warning;
  const std::atomic<bool>* cancelled = nullptr;
  std::optional<std::chrono::steady_clock::time_point> deadline;  // of one sentence

  bool is_late() const { return deadline && std::chrono::steady_clock::now() > *deadline; }
  void check_cancelled() const {
    if (is_late()) fail(Fault::limit, "the sentence takes longer than the option max-seconds allows");
    if (cancelled != nullptr && cancelled->load(std::memory_order_relaxed))
      fail(Fault::cancelled, "cancelled");
  }
  void report(const std::string& stage, double fraction) const {
    check_cancelled();
    if (on_progress && !on_progress(stage, fraction)) fail(Fault::cancelled, "cancelled");
  }
  void warn(const std::string& message) const {
    if (on_warning) on_warning(message);
  }

  // A monitor for the part of the work from `begin` to `end`.
  Monitor part(double begin, double end) const {
    Monitor result = *this;
    if (on_progress) {
      result.on_progress = [whole = on_progress, begin, end](const std::string& stage, double fraction) {
        return whole(stage, begin + fraction * (end - begin));
      };
    }
    return result;
  }
  // A silent copy that is late once `seconds` have passed.
  Monitor within(double seconds) const {
    Monitor result = silent();
    result.deadline = std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                                             std::chrono::duration<double>(seconds));
    return result;
  }
  // A copy without the callbacks, which any thread may use.
  Monitor silent() const { return {nullptr, nullptr, cancelled, deadline}; }
};

}  // namespace graft::core
