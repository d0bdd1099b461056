#pragma once

#include <functional>

#include "constituency/grammar/grammar.h"

namespace graft::core {

// One way to rewrite a symbol in a subsymbol: a rule, a word, or the top node of a larger fragment.
struct ElementaryTree {
  int symbol;
  int subsymbol;
  int production;
  int left;  // parts
  int right;
  int size;  // in productions
  double probability;
};

// Subtrees, which stand for too many to list, are left out.
void for_each_elementary_tree(const Grammar& grammar, const LatentGrammar& member,
                              const std::function<void(const ElementaryTree&)>& visit);

}  // namespace graft::core
