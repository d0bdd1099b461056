#pragma once

#include <algorithm>
#include <gsl/span>
#include <optional>
#include <vector>

#include "hypergraph/scored_forest.h"

namespace graft::core {

// A forest's trees from the highest sum of edge scores down, each found only when it is asked for (Huang and
// Chiang 2005, algorithm 3). They are distinct, as no two paths through a forest make the same tree. With e
// an edge from the node v to the children l and r,
//
//   best(v, 0) = max over v's edges e of score(e) + best(l, 0) + best(r, 0)
//   best(v, k) = the (k + 1)th highest score(e) + best(l, a) + best(r, b), over all e and ranks a and b
class KBest {
 public:
  struct Path {
    std::vector<int> edges;  // in preorder
    double score;
  };

  KBest(const Forest& forest, gsl::span<const float> scores);

  std::optional<Path> next();

 private:
  struct Choice {
    double score = 0;
    int edge = 0;
    int left_rank = 0;
    int right_rank = 0;

    friend bool operator<(const Choice& a, const Choice& b) { return a.score < b.score; }
  };
  struct Later {  // a node's choices after its best
    std::vector<Choice> found;
    std::vector<Choice> heap;
    bool has_started = false;
    bool is_exhausted = false;
  };

  const Choice& choice(int node, int rank) const {
    return rank == 0 ? best_[node] : later_[node].found[rank - 1];
  }
  bool has(int node, int rank) const { return rank <= size_of(later_[node].found); }
  Choice make_choice(int edge, int left_rank, int right_rank) const;
  void find(int node, int rank);

  const Forest& forest_;
  gsl::span<const float> scores_;
  std::vector<Choice> best_;
  std::vector<Later> later_;
  int given_ = 0;
};

// The forest's `count` best trees, or all if it has fewer, best first.
std::vector<KBest::Path> best_paths(const ScoredForest& forest, int count, const Budget& budget);

// Keeps the `count` items with the highest scores, best first. Ties keep their order.
template <class Scored>
std::vector<Scored> keep_best(std::vector<Scored> items, int count) {
  std::ranges::stable_sort(items, std::greater(), &Scored::score);
  items.resize(std::min(size_of(items), count));
  return items;
}

}  // namespace graft::core
