#pragma once

#include <gsl/span>
#include <vector>

#include "chart/forest.h"
#include "grammar/binarise.h"

namespace graft::core {

// One step of a derivation: an edge, and the states in which its children go on.
struct Step {
  int edge;
  int left_state = 0;
  int right_state = 0;
};

// Builds the tree that `choose(node, state)` picks out from the root down.
template <class Choose>
BinaryTree follow_steps(const Forest& forest, const Lattice& lattice, Choose&& choose) {
  struct Visit {
    int node;
    int state;
    int parent;
    bool is_left;
  };
  std::vector<BinaryTree::Node> nodes;  // parents first
  std::vector<Visit> agenda{{forest.root(), 0, kNone, false}};
  while (!agenda.empty()) {
    const Visit visit = agenda.back();
    agenda.pop_back();
    const Step step = choose(visit.node, visit.state);
    const Forest::Edge& edge = forest.edges[step.edge];
    if (edge.rule == Forest::kNoRule) {
      agenda.push_back({edge.right, step.right_state, visit.parent, visit.is_left});
      continue;
    }
    const int index = size_of(nodes);
    if (visit.parent != kNone) (visit.is_left ? nodes[visit.parent].left : nodes[visit.parent].right) = index;
    const int symbol = forest.nodes[visit.node].symbol;
    if (edge.rule == Forest::kWord) {
      nodes.push_back({.symbol = symbol, .right = lattice.readings[edge.right].token});
    } else {
      nodes.push_back({.symbol = symbol, .rule = edge.rule});
      if (edge.left != kNone) agenda.push_back({edge.left, step.left_state, index, true});
      agenda.push_back({edge.right, step.right_state, index, false});
    }
  }

  BinaryTree tree{{nodes.rbegin(), nodes.rend()}};
  for (BinaryTree::Node& node : tree.nodes) {
    if (node.left != kNone) node.left = tree.root() - node.left;
    if (!node.is_tag()) node.right = tree.root() - node.right;
  }
  return tree;
}

// The tree of the forest whose edges have the highest sum of `scores`.
BinaryTree best_tree(const Forest& forest, const Lattice& lattice, gsl::span<const float> scores);

}  // namespace graft::core
