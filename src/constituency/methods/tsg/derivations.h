#pragma once

#include <vector>

#include "constituency/methods/common/training_set.h"

namespace graft::core {

struct CountedProduction : Production {
  int count = 0;  // in the treebank
};

using Productions = std::vector<CountedProduction>;

// The training trees end to end, with a derivation of each.
struct Derivations {
  struct Node {
    int production;
    int left;  // none where there is no such child
    int right;
    int parent;
  };

  explicit Derivations(const TrainingSet& data);

  int tree_count() const { return size_of(tree_starts) - 1; }
  int symbol(int node) const { return productions[nodes[node].production].parent; }
  // The root of the fragment in which `node` is expanded.
  int fragment_root(int node) const {
    while (is_site[node] == 0) node = nodes[node].parent;
    return node;
  }

  Productions productions;
  std::vector<Node> nodes;  // children first
  std::vector<int> tree_starts;

  std::vector<uint8_t> subsymbols;
  std::vector<uint8_t> is_site;  // whether each node is a substitution site, which a tree's root always is
};

}  // namespace graft::core
