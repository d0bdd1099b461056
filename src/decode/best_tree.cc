#include "decode/best_tree.h"

namespace graft::core {

BinaryTree best_tree(const Forest& forest, const Lattice& lattice, gsl::span<const float> scores) {
  std::vector<double> totals(forest.nodes.size());
  std::vector<int> choices(forest.nodes.size());
  for (int index = 0; index <= forest.root(); ++index) {
    const Forest::Node& node = forest.nodes[index];
    for (int i = node.first_edge; i < node.last_edge; ++i) {
      const Forest::Edge& edge = forest.edges[i];
      double total = scores[i];
      if (edge.rule != Forest::kWord) total += totals[edge.right];
      if (edge.left != kNone) total += totals[edge.left];
      if (i == node.first_edge || total > totals[index]) {
        totals[index] = total;
        choices[index] = i;
      }
    }
  }
  return follow_steps(forest, lattice, [&](int node, int) { return Step{choices[node]}; });
}

}  // namespace graft::core
