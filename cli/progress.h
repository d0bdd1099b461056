#pragma once

#include <chrono>
#include <string>
#include <string_view>

namespace graft::cli {

// Progress on standard error: a bar with the time left on a terminal, and otherwise a line for each stage.
class ProgressDisplay {
 public:
  ProgressDisplay();
  ~ProgressDisplay() { clear(); }
  ProgressDisplay(const ProgressDisplay&) = delete;
  ProgressDisplay& operator=(const ProgressDisplay&) = delete;

  void show(std::string_view stage, double fraction);
  // Takes the bar away, so that a line can be written.
  void clear();

 private:
  using Clock = std::chrono::steady_clock;

  std::string time_left(double fraction) const;

  bool on_terminal_;
  bool has_bar_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_shown_;
  std::string stage_;
};

}  // namespace graft::cli
