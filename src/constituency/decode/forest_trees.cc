#include "constituency/decode/forest_trees.h"

#include "base/interner.h"

namespace graft::core {

BinaryTree tree_of_edges(gsl::span<const int> edges, const CoarseGrammar& coarse, const Lattice& lattice,
                         const Forest& forest) {
  BinaryTree tree;
  std::vector<int> done;
  const auto take = [&] {
    const int child = done.back();
    done.pop_back();
    return child;
  };
  for (auto index = edges.rbegin(); index != edges.rend(); ++index) {
    const Forest::Edge& edge = forest.edges[*index];
    if (edge.rule == Forest::kNoRule) continue;
    if (edge.rule == Forest::kWord) {
      const Lattice::Reading& reading = lattice.readings[edge.right];
      tree.nodes.push_back({.symbol = coarse.first_tag + reading.tag, .right = reading.token});
    } else {
      const int left = edge.left == kNone ? kNone : take();
      tree.nodes.push_back({coarse.parents[edge.rule], edge.rule, left, take()});
    }
    done.push_back(tree.root());
  }
  return tree;
}

SeparateTrees::SeparateTrees(gsl::span<const BinaryTree> trees, const CoarseGrammar& coarse,
                             const Lattice& lattice) {
  Interner<3> subtrees;
  std::vector<int> ids;
  for (const BinaryTree& tree : trees) {
    ids.clear();
    for (const BinaryTree::Node& node : tree.nodes) {
      const Forest::Edge edge =
          node.is_tag()
              ? Forest::Edge{Forest::kWord, kNone, lattice.find(node.right, node.symbol - coarse.first_tag)}
              : Forest::Edge{node.rule, node.left == kNone ? kNone : ids[node.left], ids[node.right]};
      const int id = ids.emplace_back(subtrees.intern({edge.rule, edge.left, edge.right}));
      if (id <= forest.root()) continue;
      const int begin =
          node.is_tag() ? node.right : forest.nodes[edge.left == kNone ? edge.right : edge.left].begin;
      forest.nodes.push_back(
          {node.symbol, begin, node.is_tag() ? begin + 1 : forest.nodes[edge.right].end, id, id + 1});
      forest.edges.push_back(edge);
    }
    roots.push_back(ids.back());
  }
}

}  // namespace graft::core
