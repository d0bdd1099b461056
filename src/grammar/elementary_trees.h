#pragma once

#include <functional>

#include "grammar/grammar.h"

namespace graft::core {

// One way to rewrite a symbol in a state: a rule, a word, or the top node of a larger fragment.
struct ElementaryTree {
  int symbol;
  int state;
  int production;
  int left;  // parts
  int right;
  int size;  // in productions
  double probability;
};

// Subtrees, which stand for too many to list, are left out.
void for_each_elementary_tree(const Grammar& grammar, const Refinement& member,
                              const std::function<void(const ElementaryTree&)>& visit);

}  // namespace graft::core
