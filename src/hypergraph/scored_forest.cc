#include "hypergraph/scored_forest.h"

namespace graft::core {

double ScoredForest::log_inside(int edge, const std::vector<double>& log_insides) const {
  const auto& [rule, left, right] = forest.edges[edge];
  return scores[edge] + (left == kNone ? 0 : log_insides[left]) +
         (rule == Forest::kWord ? 0 : log_insides[right]);
}

std::vector<double> ScoredForest::log_insides() const {
  std::vector<double> insides;
  insides.reserve(forest.nodes.size());
  for (const Forest::Node& node : forest.nodes) {
    double most = -HUGE_VAL;
    for (int edge = node.first_edge; edge < node.last_edge; ++edge)
      most = std::max(most, log_inside(edge, insides));
    if (node.last_edge > node.first_edge + 1 && std::isfinite(most)) {
      double sum = 0;
      for (int edge = node.first_edge; edge < node.last_edge; ++edge)
        sum += std::exp(log_inside(edge, insides) - most);
      most += std::log(sum);
    }
    insides.push_back(most);
  }
  return insides;
}

std::vector<float> ScoredForest::posteriors(const std::vector<double>& log_insides) const {
  std::vector<float> by_edge(forest.edges.size());
  std::vector<double> by_node(forest.nodes.size());
  by_node.back() = std::isfinite(log_insides.back()) ? 1 : 0;
  for (int node = forest.root(); node >= 0; --node) {
    for (int edge = forest.nodes[node].first_edge; by_node[node] > 0 && edge < forest.nodes[node].last_edge;
         ++edge) {
      const double share = by_node[node] * std::exp(log_inside(edge, log_insides) - log_insides[node]);
      by_edge[edge] = static_cast<float>(share);
      if (forest.edges[edge].left != kNone) by_node[forest.edges[edge].left] += share;
      if (forest.edges[edge].rule != Forest::kWord) by_node[forest.edges[edge].right] += share;
    }
  }
  return by_edge;
}

}  // namespace graft::core
