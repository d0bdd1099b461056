#pragma once

#include <cstdint>
#include <vector>

#include "base/budget.h"
#include "constituency/chart/coarse_chart.h"
#include "hypergraph/forest.h"

namespace graft::core {

// Builds a forest from the items that survived the coarse grammar's pass, with the edges whose posterior is
// high enough. For a binary rule, in the terms of `CoarseChart`,
//
//   posterior(A -> B C, i, k, j) = out_lower(A, i, j) P(rule) upper(B, i, k) upper(C, k, j)
//
// Reusable, and for one thread at a time.
class ForestBuilder {
 public:
  // `threshold` is on an edge's posterior. The forest is left empty if no whole tree survives.
  void run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
           const CoarseChart& chart, float threshold, const Budget& budget, Forest& forest);

  size_t bytes() const { return bytes_held(order_, span_starts_, uppers_, ends_, begins_, posteriors_); }

 private:
  class Pass;

  struct Found {
    int node;
    float inside;
  };

  std::vector<const CoarseChart::Item*> order_;  // sorted by width, then first token
  std::vector<int> span_starts_;
  std::vector<Found> lowers_;  // the current span's lower nodes, indexed by symbol
  std::vector<Found> uppers_;  // indexed by span and symbol; set only where `ends_` has a bit
  // For each position and symbol, a bit set of the other ends of the upper nodes that begin (`ends_`) or end
  // (`begins_`) there. The AND of a left child's set and a right child's gives a rule's split points.
  std::vector<uint64_t> ends_;
  std::vector<uint64_t> begins_;
  std::vector<int> readings_;  // indexed by token and tag
  std::vector<float> posteriors_;
  std::vector<int> marks_;
};

}  // namespace graft::core
