#pragma once

#include <gsl/span>
#include <vector>

#include "base/monitor.h"
#include "component/parse_settings.h"
#include "constituency/chart/latent_chart.h"
#include "constituency/decode/edge_posteriors.h"
#include "constituency/grammar/binarise.h"
#include "hypergraph/k_best.h"

namespace graft::core {

struct ScoredBinaryTree {
  BinaryTree tree;
  double score;  // what the decoder maximises
};

class RankCache;

// A pruned forest, and the grammars that are to choose from it.
struct Decoding {
  const CoarseGrammar& coarse;
  gsl::span<const LatentGrammar> members;
  const Lattice& lattice;
  const Forest& forest;
  LatentChart& chart;
  const Monitor& monitor;
  size_t most_bytes = SIZE_MAX;        // the limit on each of the chart's tables
  gsl::span<const float> edge_scores;  // if any, `max_rule_product` adds them to the members' log posteriors
  const RankCache* ranks = nullptr;    // for `shortest_derivation`
  EdgePosteriors* edge_posteriors = nullptr;  // a decoder that finds the posteriors leaves them here

  ChartInput input(const LatentGrammar& member, const Forest& trees) const {
    return {coarse, member, lattice, trees, {&monitor, most_bytes}};
  }

  // The tree made by edges of the forest that are listed in preorder.
  BinaryTree tree_of(gsl::span<const int> edges) const;

  // Runs the decoder, and gives distinct trees, best first. Gives none if a member gives the forest no
  // probability.
  std::vector<ScoredBinaryTree> best_trees(const DecodeSettings& settings) const;

  // Computes edge posteriors when the decoder ran without them.
  void compute_posteriors() const;

  // log P(sentence), summed over the forest's trees and averaged over the members.
  double log_probability() const;
  // log P(sentence, tree) for each of `trees`, averaged over the members.
  std::vector<double> log_probabilities(gsl::span<const BinaryTree> trees) const;
};

}  // namespace graft::core
