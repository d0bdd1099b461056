#pragma once

#include <gsl/span>
#include <vector>

#include "base/table.h"

namespace graft::core {

// The trees that are still possible for a sentence, packed, in flat arrays. Children come before their
// parents, so the root is last.
//
// A symbol over a span has two nodes. The lower is made by a binary rule or a word. The upper, which binary
// rules take as their child, is made from a lower node by a unary rule or by no rule.
struct Forest {
  // Values of `Edge::rule` for the edges that have no rule of the grammar.
  static constexpr int kNoRule = -1;  // `right` is the lower node of the same symbol
  static constexpr int kWord = -2;    // `right` is a reading of the lattice

  static constexpr size_t kBytesForEachEdge = 64;  // with its share of the nodes, and room to grow

  struct Edge {
    int rule;
    int left;  // none unless the rule is binary
    int right;
  };
  struct Node {
    int symbol;
    int begin;
    int end;
    int first_edge;  // a node's edges are grouped by rule
    int last_edge;   // one past its last edge
  };

  std::vector<Node> nodes;
  std::vector<Edge> edges;

  bool empty() const { return nodes.empty(); }
  int root() const { return size_of(nodes) - 1; }
  void clear() {
    nodes.clear();
    edges.clear();
  }
};

// Keeps the edges whose score is at least `threshold` and that still are part of some whole tree. The forest
// is left empty if there is none. `marks` is scratch space.
void prune(Forest& forest, gsl::span<const float> scores, float threshold, std::vector<int>& marks);

}  // namespace graft::core
