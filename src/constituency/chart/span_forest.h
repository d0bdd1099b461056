#pragma once

#include "constituency/chart/coarse_index.h"
#include "constituency/chart/span_chart.h"
#include "hypergraph/forest.h"

namespace graft::core {

// What a label adds to its span's cost for each nat that it is under the likeliest. To swap one span for
// another loses the first's logit and gains the second's, so span costs count the same doubt about twice.
inline constexpr float kLabelGapWeight = 1.5F;

// Builds a forest from the spans and labels that the guides allow, with no pass over the others. Reusable,
// and for one thread at a time.
class SpanForestBuilder {
 public:
  // `chart` has selected its spans with the same margin. The forest is left empty if the coarse grammar has
  // no tree in it, and also if it outgrows `most_edges`, when the result is false.
  bool run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
           const SpanChart& chart, float margin, double most_edges, const Budget& budget, Forest& forest);

  size_t bytes() const { return bytes_held(uppers_, upper_starts_, marks_, kept_); }

 private:
  class Pass;

  struct Item {
    int symbol;
    int node;
    float gap;  // of its labels
  };

  std::vector<Item> lowers_;  // of the span in hand
  std::vector<Item> uppers_;
  std::vector<int> upper_starts_;  // by span
  std::vector<int> marks_;
  std::vector<float> kept_;
};

// For each edge of such a forest, pruned or not, its share of a tree's log score under the guides. No
// tree's is above 0.
void score_edges(const SpanChart& chart, const Forest& forest, std::vector<float>& scores);

}  // namespace graft::core
