#pragma once

#include <functional>
#include <optional>

#include "base/value.h"

namespace graft::core {

// The result of scoring, searching or inspecting, as the C API hands it out: facts for programs, and the same
// as text for people.
struct Report {
  // A list of results that may be very long. Its rows stay in their own compact type until one is asked for.
  struct Rows {
    std::string name;
    size_t count = 0;
    std::function<Value(size_t index)> row;
  };

  Value facts;
  std::string text;
  std::optional<Rows> rows;  // counts as one more member of `facts`

  // The number at a path of names and indices with dots between them, such as "short.f1".
  double number(std::string_view path) const;
};

}  // namespace graft::core
