#include "constituency/decode/edge_posteriors.h"

#include <numeric>

#include "hypergraph/scored_forest.h"

namespace graft::core {

void EdgePosteriors::add_member(const LatentChart& chart, const Lattice& lattice, const Forest& forest) {
  ++members_;
  log_probability_ += chart.log_probability(lattice, forest.root());
  sums_.resize(forest.edges.size());
  for (size_t edge = 0; edge < sums_.size(); ++edge) sums_[edge] += chart.posteriors[edge];
}

// The grammars and the neural span scorers see much the same evidence, so their product is overconfident.
// These powers temper it; they were chosen for calibration on a quarter of CRAFT's dev set.
std::vector<float> EdgePosteriors::posteriors(const Forest& forest,
                                              gsl::span<const float> span_scores) const {
  constexpr float kGrammarPower = 0.2F;
  constexpr float kSpanScorerPower = 0.1F;
  constexpr float kLeastShare = 1e-20F;
  std::vector<float> means(forest.edges.size());
  std::ranges::transform(sums_, means.begin(), [&](float sum) { return sum / static_cast<float>(members_); });
  if (span_scores.empty()) return means;
  ScoredForest product{forest, std::vector<float>(means.size())};
  for (const Forest::Node& node : forest.nodes) {
    const float whole =
        std::accumulate(means.data() + node.first_edge, means.data() + node.last_edge, kLeastShare);
    for (int edge = node.first_edge; edge < node.last_edge; ++edge)
      product.scores[edge] = kGrammarPower * std::log((means[edge] + kLeastShare) / whole) +
                             kSpanScorerPower * span_scores[edge];
  }
  return product.posteriors(product.log_insides());
}

}  // namespace graft::core
