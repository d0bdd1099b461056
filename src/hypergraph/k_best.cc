#include "hypergraph/k_best.h"

namespace graft::core {

KBest::KBest(const Forest& forest, gsl::span<const float> scores) : forest_(forest), scores_(scores) {
  best_.reserve(forest.nodes.size());
  for (const Forest::Node& node : forest.nodes) {
    Choice best = make_choice(node.first_edge, 0, 0);
    for (int edge = node.first_edge + 1; edge < node.last_edge; ++edge)
      best = std::max(best, make_choice(edge, 0, 0));
    best_.push_back(best);
  }
}

KBest::Choice KBest::make_choice(int edge, int left_rank, int right_rank) const {
  const Forest::Edge& source = forest_.edges[edge];
  double score = scores_[edge];
  if (source.rule != Forest::kWord) score += choice(source.right, right_rank).score;
  if (source.left != kNone) score += choice(source.left, left_rank).score;
  return {score, edge, left_rank, right_rank};
}

std::optional<KBest::Path> KBest::next() {
  if (given_ > 0) {
    later_.resize(forest_.nodes.size());
    find(forest_.root(), given_);
    if (!has(forest_.root(), given_)) return std::nullopt;
  }
  Path path{.score = choice(forest_.root(), given_).score};
  std::vector<std::pair<int, int>> agenda{{forest_.root(), given_++}};
  while (!agenda.empty()) {
    const Choice& chosen = choice(agenda.back().first, agenda.back().second);
    agenda.pop_back();
    path.edges.push_back(chosen.edge);
    const Forest::Edge& edge = forest_.edges[chosen.edge];
    if (edge.rule != Forest::kWord) agenda.emplace_back(edge.right, chosen.right_rank);
    if (edge.left != kNone) agenda.emplace_back(edge.left, chosen.left_rank);
  }
  return path;
}

// A node's next choice is among the successors of those before it, which need its children's next choices
// first.
void KBest::find(int node, int rank) {
  std::vector<std::pair<int, int>> agenda{{node, rank}};
  const auto is_settled = [&](int other, int wanted) {
    return has(other, wanted) || later_[other].is_exhausted;
  };
  while (!agenda.empty()) {
    const auto [index, wanted] = agenda.back();
    if (is_settled(index, wanted)) {
      agenda.pop_back();
      continue;
    }
    Later& later = later_[index];
    const Choice last = choice(index, size_of(later.found));
    const Forest::Edge& edge = forest_.edges[last.edge];
    const bool steps_right = edge.rule != Forest::kWord;
    const bool steps_left =
        edge.left != kNone && last.right_rank == 0;  // so that each pair of ranks is reached once
    const size_t waiting = agenda.size();
    if (steps_right && !is_settled(edge.right, last.right_rank + 1))
      agenda.emplace_back(edge.right, last.right_rank + 1);
    if (steps_left && !is_settled(edge.left, last.left_rank + 1))
      agenda.emplace_back(edge.left, last.left_rank + 1);
    if (agenda.size() > waiting) continue;

    const auto offer = [&](int edge_index, int left_rank, int right_rank) {
      later.heap.push_back(make_choice(edge_index, left_rank, right_rank));
      std::push_heap(later.heap.begin(), later.heap.end());
    };
    for (int other = forest_.nodes[index].first_edge;
         !later.has_started && other < forest_.nodes[index].last_edge; ++other) {
      if (other != last.edge) offer(other, 0, 0);
    }
    later.has_started = true;
    if (steps_right && has(edge.right, last.right_rank + 1))
      offer(last.edge, last.left_rank, last.right_rank + 1);
    if (steps_left && has(edge.left, last.left_rank + 1)) offer(last.edge, last.left_rank + 1, 0);
    later.is_exhausted = later.heap.empty();
    if (later.is_exhausted) continue;
    std::pop_heap(later.heap.begin(), later.heap.end());
    later.found.push_back(later.heap.back());
    later.heap.pop_back();
  }
}

std::vector<KBest::Path> best_paths(const ScoredForest& forest, int count, const Budget& budget) {
  std::vector<KBest::Path> paths;
  if (forest.forest.empty()) return paths;
  KBest list(forest.forest, forest.scores);
  for (size_t bytes = 0; size_of(paths) < count;) {
    budget.check_time(size_of(paths));
    std::optional<KBest::Path> path = list.next();
    if (!path) break;
    budget.check_bytes(bytes += path->edges.size() * sizeof(int), "the best derivations need");
    paths.push_back(std::move(*path));
  }
  return paths;
}

}  // namespace graft::core
