#include "constituency/methods/dop/shortest_derivations.h"

// A match of a node is a node of the sources at whose top its first fragment is found. Going on into a child
// saves a fragment only through one of the child's best matches, so those are all that need be kept.
namespace graft::core {

ShortestDerivations::ShortestDerivations(const Derivations& treebank, gsl::span<const int> sources)
    : treebank_(treebank), by_production_(treebank.productions.size()) {
  for (const int tree : sources) {
    for (int node = treebank.tree_starts[tree]; node < treebank.tree_starts[tree + 1]; ++node)
      by_production_[treebank.nodes[node].production].push_back(node);
  }
  for (std::vector<int>& nodes : by_production_) std::ranges::sort(nodes);
}

std::vector<int> ShortestDerivations::best_matches(const Derivations::Node& node,
                                                   const std::vector<int>& of_left,
                                                   const std::vector<int>& of_right) const {
  const auto parents_of = [&](const std::vector<int>& matches, int Derivations::Node::*side) {
    std::vector<int> parents;
    for (const int match : matches) {
      const int parent = treebank_.nodes[match].parent;
      if (parent != kNone && treebank_.nodes[parent].production == node.production &&
          treebank_.nodes[parent].*side == match)
        parents.push_back(parent);
    }
    if (!std::ranges::is_sorted(parents)) std::ranges::sort(parents);
    return parents;
  };
  const std::vector<int> lefts = parents_of(of_left, &Derivations::Node::left);
  const std::vector<int> rights = parents_of(of_right, &Derivations::Node::right);
  std::vector<int> best;
  std::ranges::set_intersection(lefts, rights, std::back_inserter(best));
  if (best.empty()) std::ranges::merge(lefts, rights, std::back_inserter(best));
  return best.empty() ? by_production_[node.production] : best;
}

std::vector<std::vector<int>> ShortestDerivations::derive(int tree, Random& random) const {
  const int first = treebank_.tree_starts[tree];
  const int root = treebank_.tree_starts[tree + 1] - 1;
  const std::vector<int> none;
  std::vector<std::vector<int>> best;
  const auto best_of = [&](int node) -> const std::vector<int>& {
    return node == kNone ? none : best[node - first];
  };
  for (int index = first; index <= root; ++index) {
    const Derivations::Node& node = treebank_.nodes[index];
    best.push_back(best_matches(node, best_of(node.left), best_of(node.right)));
  }

  std::vector<std::vector<int>> fragments;
  std::vector<int> matches(best.size(), kNone);
  std::vector<int> owners(best.size());
  for (int node = root; node >= first; --node) {
    int& match = matches[node - first];
    if (match == kNone) {
      if (!best_of(node).empty()) match = best_of(node)[random.below(size_of(best_of(node)))];
      owners[node - first] = size_of(fragments);
      fragments.emplace_back();
    }
    fragments[owners[node - first]].push_back(node);
    for (const auto side : {&Derivations::Node::left, &Derivations::Node::right}) {
      const int child = treebank_.nodes[node].*side;
      if (match == kNone || !std::ranges::binary_search(best_of(child), treebank_.nodes[match].*side))
        continue;
      matches[child - first] = treebank_.nodes[match].*side;
      owners[child - first] = owners[node - first];
    }
  }
  return fragments;
}

}  // namespace graft::core
