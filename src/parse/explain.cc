#include "parse/explain.h"

#include "decode/forest_trees.h"
#include "decode/viterbi.h"
#include "render/write_fragment.h"

namespace graft::core {

TreeDerivation explain(const Grammar& grammar, const Refinement& member, const Lattice& lattice,
                       const BinaryTree& tree, gsl::span<const int> sources, RefinedChart& chart) {
  const SeparateTrees separate({&tree, 1}, grammar.skeleton, lattice);
  const ChartInput input{grammar.skeleton, member, lattice, separate.forest};
  chart.run_inside(input);
  const Steps steps(input, chart);
  const Viterbi viterbi(steps);
  if (!std::isfinite(viterbi.log_share(tree.root()))) return {};

  const FragmentWriter writer(grammar, member);
  TreeDerivation result;
  std::vector<TreeDerivation::Node> binary_nodes(tree.nodes.size());
  for (const auto& [node, part, step] : viterbi.derivation(tree.root())) {
    if (is_frontier(part)) {
      const int state = frontier_state(part);
      const Forest::Edge& edge = separate.forest.edges[node];
      const int production = edge.rule == Forest::kWord
                                 ? grammar.skeleton.rule_count() + lattice.readings[edge.right].entry
                                 : edge.rule;
      binary_nodes[node] = {size_of(result.fragments), state};
      result.fragments.push_back(step.edge == kNone
                                     ? writer.write(chart.sparse.items[step.right].fragment, state)
                                     : writer.write(production, state, step.left, step.right));
    }
    const auto [left, right] = steps.children(node, step);
    for (const int child : {left, right}) {
      if (child != kNone && child != node) binary_nodes[child] = {binary_nodes[node].fragment, kNone};
    }
  }
  for (size_t node = 0; node < sources.size(); ++node) {
    result.nodes.push_back(binary_nodes[sources[node]]);
    if (node > 0 && sources[node] == sources[node - 1]) result.nodes.back().subsymbol = kNone;
  }
  return result;
}

}  // namespace graft::core
