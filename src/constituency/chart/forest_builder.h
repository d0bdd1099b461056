#pragma once

#include <cstdint>
#include <vector>

#include "base/budget.h"
#include "constituency/chart/coarse_chart.h"
#include "hypergraph/forest.h"

namespace graft::core {

// Joins the items that survived the coarse grammar pass with the edges that are likely enough. Reusable, and
// for one thread at a time.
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

  std::vector<const CoarseChart::Item*> order_;  // by width, then first token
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
