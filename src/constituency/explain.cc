#include "constituency/explain.h"

#include "constituency/decode/derivation_decoders.h"
#include "constituency/decode/forest_trees.h"
#include "constituency/inspect/write_fragment.h"

namespace graft::core {

TreeDerivation explain(const Grammar& grammar, const Decoding& decoding, Decoder decoder,
                       const BinaryTree& tree, gsl::span<const int> sources) {
  const LatentGrammar& member = decoding.members[0];
  const SeparateTrees separate({&tree, 1}, grammar.coarse, decoding.lattice);
  const ChartInput input = decoding.input(member, separate.forest);
  decoding.chart.run_inside(input);
  const Steps steps(input, decoding.chart);
  const Derivation derivation = best_derivation(steps, decoder, *decoding.ranks);
  if (derivation.empty()) return {};

  TreeDerivation result;
  std::vector<TreeDerivation::Node> binary_nodes(tree.nodes.size());
  std::vector<FragmentWriter::Piece> pieces(tree.nodes.size());
  std::vector<int> roots;
  for (const auto& [node, part, step] : derivation) {
    if (is_frontier(part)) {
      binary_nodes[node] = {size_of(roots), frontier_subsymbol(part)};
      roots.push_back(node);
    }
    if (step.edge == kNone) continue;
    const auto [left, right] = steps.children(node, step);
    pieces[node] = {input.production_of(separate.forest.edges[node]),
                    is_frontier(step.left) ? step.left : left, is_frontier(step.right) ? step.right : right};
    for (const int child : {left, right}) {
      if (child != kNone) binary_nodes[child] = {binary_nodes[node].fragment, kNone};
    }
  }
  const FragmentWriter writer(grammar, member);
  for (const int root : roots)
    result.fragments.push_back(writer.write(pieces[root], binary_nodes[root].subsymbol, pieces));
  for (size_t node = 0; node < sources.size(); ++node) {
    result.nodes.push_back(binary_nodes[sources[node]]);
    if (node > 0 && sources[node] == sources[node - 1]) result.nodes.back().subsymbol = kNone;
  }
  return result;
}

}  // namespace graft::core
