#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>
#include <utility>

namespace graft::core {

enum class Fault { argument, option, io, data, model, limit, cancelled };

// Every failure that is not a bug. Its message names the place and the cause.
class Error : public std::runtime_error {
 public:
  Error(Fault fault, const std::string& message) : std::runtime_error(message), fault_(fault) {}
  Fault fault() const { return fault_; }

 private:
  Fault fault_;
};

template <class... Args>
[[noreturn]] void fail(Fault fault, fmt::format_string<Args...> format, Args&&... args) {
  throw Error(fault, fmt::format(format, std::forward<Args>(args)...));
}

// Rejects a model file whose tables break `condition`. `what` names the table.
inline void require_valid(bool condition, const char* what) {
  if (!condition) fail(Fault::model, "the model is inconsistent: bad {}", what);
}

}  // namespace graft::core
