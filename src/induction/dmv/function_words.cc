#include "induction/dmv/function_words.h"

namespace graft::core {

ArcFilter FunctionWords::as_leaves(const Terminals& string) const {
  if (is_closed_.empty() || std::ranges::all_of(string, [&](int terminal) { return is_closed_[terminal]; }))
    return nullptr;
  return [this, &string](int head, int dependant) {
    return !is_closed_[string[head == kNone ? dependant : head]];
  };
}

}  // namespace graft::core
