#pragma once

#include "base/budget.h"
#include "hypergraph/forest.h"

namespace graft::core {

// A forest that is built node by node, with a score for each edge, for grammars that have no chart of their
// own.
struct ScoredForest {
  Forest forest;
  std::vector<float> scores;  // indexed by edge
  std::vector<int> parents;   // indexed by edge

  // Edges belong to the node that is closed next.
  void add_edge(int rule, int left, int right, float score) {
    forest.edges.push_back({rule, left, right});
    scores.push_back(score);
    parents.push_back(static_cast<int>(forest.nodes.size()));
  }
  // Makes a node of the edges added since the last one. Returns it, or `kNone` if there are no such edges.
  int close_node(int symbol, int begin, int end) {
    const int first = forest.empty() ? 0 : forest.nodes.back().last_edge;
    const auto last = static_cast<int>(forest.edges.size());
    if (first == last) return kNone;
    forest.nodes.push_back({symbol, begin, end, first, last});
    return static_cast<int>(forest.nodes.size()) - 1;
  }
  int add_leaf(int position) {
    add_edge(Forest::kWord, kNone, position, 0);
    return close_node(kNone, position, position + 1);
  }
  void clear() {
    forest.clear();
    scores.clear();
    parents.clear();
  }

  const Forest::Node& parent_of(int edge) const { return forest.nodes[parents[edge]]; }
  void check(const Budget& budget, int step) const {
    budget.check_time(step);
    budget.check_bytes(forest.edges.size() * Forest::kBytesForEachEdge, "the forest needs");
  }

  // The inside pass, which takes the scores as log weights. It gives log inside(v) for each node v, where
  //   inside(v) = sum over v's edges e of exp(score(e)) inside(left of e) inside(right of e)
  std::vector<double> log_insides() const;
  // Each edge's posterior. From posterior(root) = 1 down, for an edge e of the node v,
  //   posterior(e) = posterior(v) exp(score(e)) inside(left of e) inside(right of e) / inside(v)
  // and a node's posterior is the sum over the edges that have it as a child.
  std::vector<float> posteriors(const std::vector<double>& log_insides) const;
  // The log weight of the trees under an edge.
  double log_inside(int edge, const std::vector<double>& log_insides) const;
};

}  // namespace graft::core
