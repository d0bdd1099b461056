#include "hypergraph/forest.h"

namespace graft::core {

void prune(Forest& forest, gsl::span<const float> scores, float threshold, std::vector<int>& marks) {
  enum Mark { dead, derivable, needed };
  if (forest.empty()) return;
  marks.assign(forest.nodes.size(), dead);
  const auto is_kept = [&](int index) {
    if (!(scores[index] >= threshold)) return false;
    const Forest::Edge& edge = forest.edges[index];
    return edge.rule == Forest::kWord ||
           (marks[edge.right] != dead && (edge.left == kNone || marks[edge.left] != dead));
  };

  // Finds the derivable nodes bottom up, and moves each node's surviving edges to the front of its range.
  for (int index = 0; index <= forest.root(); ++index) {
    Forest::Node& node = forest.nodes[index];
    int kept = node.first_edge;
    for (int edge = node.first_edge; edge < node.last_edge; ++edge) {
      if (is_kept(edge)) forest.edges[kept++] = forest.edges[edge];
    }
    node.last_edge = kept;
    if (kept > node.first_edge) marks[index] = derivable;
  }
  if (marks.back() == dead) return forest.clear();

  marks.back() = needed;
  for (int index = forest.root(); index >= 0; --index) {
    if (marks[index] != needed) continue;
    for (int i = forest.nodes[index].first_edge; i < forest.nodes[index].last_edge; ++i) {
      const Forest::Edge& edge = forest.edges[i];
      if (edge.rule != Forest::kWord) marks[edge.right] = needed;
      if (edge.left != kNone) marks[edge.left] = needed;
    }
  }

  // Compacts the arrays. From here on, a node's mark is its new index.
  int nodes = 0;
  int edges = 0;
  for (int index = 0; index <= forest.root(); ++index) {
    if (marks[index] != needed) continue;
    Forest::Node node = forest.nodes[index];
    const int first = edges;
    for (int i = node.first_edge; i < node.last_edge; ++i) {
      Forest::Edge edge = forest.edges[i];
      if (edge.rule != Forest::kWord) edge.right = marks[edge.right];
      if (edge.left != kNone) edge.left = marks[edge.left];
      forest.edges[edges++] = edge;
    }
    node.first_edge = first;
    node.last_edge = edges;
    marks[index] = nodes;
    forest.nodes[nodes++] = node;
  }
  forest.nodes.resize(nodes);
  forest.edges.resize(edges);
}

}  // namespace graft::core
