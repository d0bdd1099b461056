#include "progress.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <utility>

#include "platform/system.h"

namespace graft::cli {
namespace {

using namespace std::chrono_literals;

bool has_capable_terminal() {
  const char* terminal = std::getenv("TERM");
  return is_terminal(Stream::error) && !(terminal != nullptr && std::string_view(terminal) == "dumb");
}

}  // namespace

ProgressDisplay::ProgressDisplay() : on_terminal_(has_capable_terminal()) {}

void ProgressDisplay::show(std::string_view stage, double fraction) {
  // A sampler's stage changes with every sweep, so only the text before the sweep's number marks a new stage.
  const std::string_view heading = stage.substr(
      0, stage.find("sweep ") == std::string_view::npos ? stage.size() : stage.find("sweep ") + 1);
  const bool is_new = heading != stage_;
  if (!is_new && Clock::now() - last_shown_ < (on_terminal_ ? 100ms : 5s)) return;
  stage_ = heading;
  last_shown_ = Clock::now();
  const auto percent = static_cast<int>(100 * fraction);
  if (!on_terminal_) {
    std::cerr << fmt::format("{:3}% {}\n", percent, stage);
    return;
  }
  constexpr int kBarWidth = 20;
  constexpr size_t kUsualWidth = 80;
  const std::string done(percent * kBarWidth / 100, '#');
  const std::string line =
      fmt::format("[{:-<{}}] {:3}% {:<11} {}", done, kBarWidth, percent, time_left(fraction), stage);
  std::cerr << "\r" + line.substr(0, terminal_width().value_or(kUsualWidth) - 1) + "\x1b[K";
  has_bar_ = true;
}

void ProgressDisplay::clear() {
  if (std::exchange(has_bar_, false)) std::cerr << "\r\x1b[K";
}

std::string ProgressDisplay::time_left(double fraction) const {
  constexpr double kLeastForEstimate = 0.03;
  if (fraction < kLeastForEstimate) return "";
  const auto seconds = static_cast<long>(std::chrono::duration<double>(Clock::now() - start_).count() *
                                         (1 - fraction) / fraction);
  return fmt::format("{}:{:02} left", seconds / 60, seconds % 60);
}

}  // namespace graft::cli
