#pragma once

#include "hypergraph/trie_chart.h"
#include "induction/bracketing_parser.h"
#include "induction/u_dop/u_dop_grammar.h"

namespace graft::core {

// The forest of a string's derivations under a `UDopGrammar`. A pattern is a fragment's frontier.
class UDopForest {
 public:
  // Takes the place of a pattern where a back-off rule is used.
  static constexpr int kSingleRule = -3;

  // A fragment in a derivation.
  struct Use {
    int root;
    int pattern;
    std::vector<int> bounds;  // the positions at which its symbols start, and then the last one's end
  };
  struct Derivation {
    std::vector<Use> uses;  // in preorder
    double score;
  };

  // Scores are log probabilities. With `tree`, they count only that one bracketing. With `ranks`, they
  // instead put derivations of fewer fragments first, and then those of better ranks.
  UDopForest(const UDopGrammar& grammar, int terminals, const Terminals& string, const Budget& budget,
             SpanMask tree = std::nullopt, const UDopRanks* ranks = nullptr);

  const ScoredForest& forest() const { return forest_; }
  std::vector<Derivation> best(int count) const;
  // The `count` shortest derivations, ordered by their fragments' sum of ranks, lowest first. Each score is
  // minus that sum. The forest must have been built with `ranks`.
  std::vector<Derivation> best_ranked(int count) const;

 private:
  float pattern_score(int root, int pattern) const;
  float rule_score(int left, int right) const;
  int add_phrase(int root, int begin, int end);

  const UDopGrammar& grammar_;
  int terminals_;
  Budget budget_;
  SpanMask tree_;
  const UDopRanks* ranks_;
  TrieChart chart_;
  ScoredForest& forest_ = chart_.forest;
  Square<int> phrases_;
};

}  // namespace graft::core
