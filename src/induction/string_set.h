#pragma once

#include "component/training_context.h"
#include "induction/alphabet.h"
#include "induction/string_options.h"

namespace graft::core {

// A corpus as strings of terminals, for the methods that learn from strings. It keeps nothing of any tree's
// structure.
struct StringSet {
  Alphabet alphabet;
  std::vector<Terminals> strings;  // none is empty or past the option "longest"

  static StringSet from(const TrainingContext& context, const StringOptions& options);
};

// Each distinct string, with its count.
std::vector<std::pair<Terminals, int>> count_distinct(gsl::span<const Terminals> strings);

}  // namespace graft::core
