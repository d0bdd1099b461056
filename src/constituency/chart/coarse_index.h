#pragma once

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <vector>

#include "constituency/grammar/coarse_grammar.h"

namespace graft::core {

// The coarse grammar's rules in the orders in which the cubic pass reads them.
struct CoarseIndex {
  // The distinct child pairs of one kind, by left child. Tags have width one, so a pair with a tag in it fits
  // only one split point of a span.
  struct Pairs {
    struct Left {
      int symbol;
      int first_pair;
      int last_pair;
    };

    std::vector<Left> lefts;
    std::vector<int> rights;  // the distinct right children
  };
  enum Kind { phrase_phrase, phrase_tag, tag_phrase, tag_tag, kind_count };

  // One term of a sparse matrix product.
  struct Term {
    int source;
    float probability;
  };
  struct SparseMatrix {
    std::vector<int> starts;
    std::vector<Term> terms;
  };

  explicit CoarseIndex(const CoarseGrammar& coarse);

  static uint64_t key_of(uint64_t parent, uint64_t left, uint64_t right) {
    return (parent * CoarseGrammar::kMostSymbols + left) * CoarseGrammar::kMostSymbols + right;
  }
  int find_binary_rule(int parent, int left, int right) const {
    const auto found = binary_rules.find(key_of(parent, left, right));
    return found == binary_rules.end() ? kNone : found->second;
  }

  std::array<Pairs, kind_count> pairs;
  std::vector<int> pair_rights;
  int first_tag_pair = 0;  // pairs of two tags come last, and only spans of two words have them

  SparseMatrix pairs_by_parent;  // without the pairs of two tags
  SparseMatrix tag_pairs_by_parent;
  SparseMatrix parents_by_pair;
  SparseMatrix phrases_by_parent;  // unary rules
  SparseMatrix tags_by_parent;
  SparseMatrix parents_by_child;

  // Each parent's unary rules start at its `first_rules` and its binary rules at its `first_binary_rules`.
  std::vector<int> first_rules;
  std::vector<int> first_binary_rules;
  boost::unordered_flat_map<uint64_t, int> binary_rules;
};

}  // namespace graft::core
