#pragma once

#include <gsl/span>
#include <vector>

#include "base/monitor.h"
#include "chart/refined_chart.h"
#include "decode/beliefs.h"
#include "grammar/binarise.h"

namespace graft::core {

enum class Decoder {
  automatic,  // an `Engine` puts its own in place of this
  max_rule_product,
  max_rule_sum,
  viterbi,
  most_probable_derivation,
  most_probable_tree,
  max_expected_rules,
  rerank,
  labelled_recall,
  shortest_derivation,
  most_probable_shortest,
  n_best_derivations,
  monte_carlo
};

struct DecodeSettings {
  Decoder decoder = Decoder::automatic;
  int kbest = 1;
  int candidates = 100;
  int samples = 1000;
  int seed = 1;
  int derivations = 1000;
  double sampling_error = 0.05;
  float bracket_cost = 0;
};

struct ScoredBinaryTree {
  BinaryTree tree;
  double score;  // what the decoder maximises
};

// The `count` with the highest scores, best first. Ties keep their order.
template <class Scored>
std::vector<Scored> keep_best(std::vector<Scored> items, int count) {
  std::ranges::stable_sort(items, std::greater(), &Scored::score);
  items.resize(std::min(size_of(items), count));
  return items;
}

class RankCache;

// A pruned forest, and the grammars that are to choose from it.
struct Decoding {
  const Skeleton& skeleton;
  gsl::span<const Refinement> members;
  const Lattice& lattice;
  const Forest& forest;
  RefinedChart& chart;
  const Monitor& monitor;
  size_t most_bytes = SIZE_MAX;        // for each of the chart's tables
  gsl::span<const float> edge_scores;  // if any, `max_rule_product` adds them to the members' log posteriors
  const RankCache* ranks = nullptr;    // for `shortest_derivation`
  Beliefs* beliefs = nullptr;          // a decoder that finds the posteriors leaves them here

  ChartInput input(const Refinement& member, const Forest& trees) const {
    return {skeleton, member, lattice, trees, {&monitor, most_bytes}};
  }

  // Of edges in preorder.
  BinaryTree tree_of(gsl::span<const int> edges) const;

  // Distinct trees, best first. None if a member gives the forest no probability.
  std::vector<ScoredBinaryTree> best_trees(const DecodeSettings& settings) const;

  // For after a decoder that did not.
  void gather_beliefs() const;

  // Each is the mean over the members: the log probability of the sentence over the forest, and of the
  // sentence with each of `trees`.
  double log_probability() const;
  std::vector<double> log_probabilities(gsl::span<const BinaryTree> trees) const;
};

}  // namespace graft::core
