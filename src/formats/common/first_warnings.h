#pragma once

#include <set>
#include <string>

#include "base/monitor.h"

namespace graft::core {

// Gives warnings that may hold for every sentence of an input: each once, with its first place, and only the
// first few.
class FirstWarnings {
 public:
  void warn(const std::string& place, const std::string& message, const Monitor& monitor) {
    if (given_.size() < kMost && given_.insert(message).second) monitor.warn(place + ": " + message);
  }

 private:
  static constexpr size_t kMost = 20;

  std::set<std::string> given_;
};

}  // namespace graft::core
