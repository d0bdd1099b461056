#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "base/archive.h"
#include "base/monitor.h"

namespace graft::core {

// The file in which one member's training is saved from time to time.
class Checkpoint {
 public:
  using Transfer = std::function<void(Archive&)>;

  // Raise this version with any change to what a `transfer` function lists.
  static constexpr uint64_t kLayoutVersion = 2;

  Checkpoint() = default;  // never saves
  // `fingerprint` stands for the data, the options and the release. A file with another one is ignored.
  Checkpoint(std::string path, uint64_t fingerprint, double interval_seconds)
      : path_(std::move(path)), fingerprint_(fingerprint), interval_(interval_seconds) {}

  // Restores the state if there is a file for it.
  bool resume(const Transfer& transfer, const Monitor& monitor) const;
  // Saves the state if the interval has passed since the last save or, with `is_final`, since training began.
  void offer(const Transfer& transfer, const Monitor& monitor, bool is_final = false);

 private:
  using Clock = std::chrono::steady_clock;

  std::string path_;
  uint64_t fingerprint_ = 0;
  std::chrono::duration<double> interval_{};
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_save_ = start_;
};

}  // namespace graft::core
