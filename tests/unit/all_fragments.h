#pragma once

#include "constituency/methods/dop/fragment_counts.h"

namespace graft::core {

// Every fragment at each node of a treebank, as the nodes that it expands.
inline std::vector<std::vector<std::vector<int>>> all_fragments(const Derivations& treebank) {
  std::vector<std::vector<std::vector<int>>> by_node;
  for (const Derivations::Node& node : treebank.nodes) {
    std::vector<std::vector<int>> own{{size_of(by_node)}};
    for (const int child : {node.left, node.right}) {
      for (size_t i = 0, cut = own.size(); child != kNone && i < cut; ++i) {
        for (std::vector<int> below : by_node[child]) {
          below.insert(below.begin(), own[i].begin(), own[i].end());
          own.push_back(below);
        }
      }
    }
    by_node.push_back(own);
  }
  return by_node;
}

inline std::vector<int> frontier_of(const Derivations& treebank, const std::vector<int>& fragment) {
  std::vector<int> sites;
  for (const int node : fragment) {
    for (const int child : {treebank.nodes[node].left, treebank.nodes[node].right}) {
      if (child != kNone && std::ranges::count(fragment, child) == 0) sites.push_back(child);
    }
  }
  return sites;
}

}  // namespace graft::core
