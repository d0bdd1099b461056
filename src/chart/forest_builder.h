#pragma once

#include <cstdint>
#include <vector>

#include "chart/budget.h"
#include "chart/forest.h"
#include "chart/skeleton_chart.h"

namespace graft::core {

// Joins the items that survived the skeleton pass with the edges that are likely enough. Reusable, and for
// one thread at a time.
class ForestBuilder {
 public:
  // `threshold` is on an edge's posterior. The forest is left empty if no whole tree survives.
  void run(const Skeleton& skeleton, const SkeletonIndex& index, const Lattice& lattice,
           const SkeletonChart& chart, float threshold, const Budget& budget, Forest& forest);

  size_t bytes() const { return bytes_held(order_, span_starts_, uppers_, ends_, begins_, posteriors_); }

 private:
  class Pass;

  struct Found {
    int node;
    float inside;
  };

  std::vector<const SkeletonChart::Item*> order_;  // by width, then first token
  std::vector<int> span_starts_;
  std::vector<Found> lowers_;  // by symbol, for the span in hand
  std::vector<Found> uppers_;  // by span and symbol; set only where `ends_` has a bit
  // For each position and symbol, the other ends of its upper nodes as bits. The AND of two is the split
  // points.
  std::vector<uint64_t> ends_;
  std::vector<uint64_t> begins_;
  std::vector<int> readings_;  // by token and tag
  std::vector<float> posteriors_;
  std::vector<int> marks_;
};

}  // namespace graft::core
