#pragma once

#include <functional>

#include "constituency/grammar/grammar.h"

namespace graft::core {

// One way to rewrite a symbol in a subsymbol: a rule, a word, or the top node of a larger fragment.
struct ElementaryTree {
  int symbol;
  int subsymbol;
  int production;
  int left;  // `left` and `right` are parts; see hypergraph/fragment_graph.h
  int right;
  int size;  // in productions
  double probability;
};

// Visits each rule, word and fragment of a member. Goodman's `Subtrees` are left out, as they stand for too
// many fragments to list.
void for_each_elementary_tree(const Grammar& grammar, const LatentGrammar& member,
                              const std::function<void(const ElementaryTree&)>& visit);

}  // namespace graft::core
