#pragma once

#include "base/square.h"
#include "base/trie.h"
#include "hypergraph/scored_forest.h"

namespace graft::core {

// Builds the forest of a grammar whose rules' right sides are the strings of a trie. They are matched from
// left to right, so that for a string s and a symbol X the Viterbi scores are
//
//   best(s X, i, j) = max over k of best(s, i, k) + best(X, k, j)
//
// A beam, which narrows as the sentence grows, keeps only the most promising strings of each span.
class TrieChart {
 public:
  static constexpr int kAnyWord = 0;   // the forest's one leaf
  static constexpr int kPartial = -4;  // the symbol and the rule of a match's nodes

  // A string of the trie, or one symbol, over a span.
  struct Item {
    int index;
    int node;
  };

  // `promises`, if any, has for each string the highest weight of a rule whose right side starts with it.
  TrieChart(const Trie& trie, gsl::span<const float> promises, int length, double most_matches,
            const Budget& budget);

  // Spans must come from the narrowest up. Each is first matched, and then given the symbols that it can be.
  void match(int begin, int end);
  void add_symbol(int begin, int end, int symbol, int node);
  const std::vector<Item>& matches(int begin, int end) const { return matches_(begin, end); }

  // Closes a node of `forest` and records its Viterbi score. Use this in place of `ScoredForest::close_node`.
  int close_node(int symbol, int begin, int end);

  ScoredForest forest;

 private:
  struct Candidate {
    int string;
    int left;
    int right;
  };

  float best_of(int left, int right) const { return (left == kNone ? 0 : best_[left]) + best_[right]; }

  const Trie& trie_;
  gsl::span<const float> promises_;
  Budget budget_;
  int beam_;
  std::vector<float> best_;  // each node's Viterbi score
  Square<std::vector<Item>> matches_;
  Square<std::vector<Item>> symbols_;
  std::vector<Candidate> candidates_;
};

}  // namespace graft::core
