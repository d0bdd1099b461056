#pragma once

#include "constituency/chart/coarse_index.h"
#include "constituency/chart/span_chart.h"
#include "hypergraph/forest.h"

namespace graft::core {

// What a label adds to its span's max-marginal gap for each nat by which its log probability is below the
// best label's. It is above 1 because swapping one span for another both loses the first's logit and gains
// the second's, so a span's gap counts the same uncertainty about twice.
inline constexpr float kLabelGapWeight = 1.5F;

// Builds a forest from the spans and labels whose max-marginal gap under the neural span scorers is within a
// margin, without visiting the others. Reusable, and for one thread at a time.
class SpanForestBuilder {
 public:
  // `chart` must have selected its spans with the same margin. The forest is left empty if the coarse grammar
  // has no tree over those spans. It is also left empty if it outgrows `most_edges`, and only then is the
  // result false.
  bool run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
           const SpanChart& chart, float margin, double most_edges, const Budget& budget, Forest& forest);

  size_t bytes() const { return bytes_held(uppers_, upper_starts_, marks_, kept_); }

 private:
  class Pass;

  struct Item {
    int symbol;
    int node;
    float gap;  // what its labels add to its span's gap
  };

  std::vector<Item> lowers_;  // the current span's lower nodes
  std::vector<Item> uppers_;
  std::vector<int> upper_starts_;  // indexed by span
  std::vector<int> marks_;
  std::vector<float> kept_;
};

// Splits the span scorers' log score of a tree among the edges of a forest from `SpanForestBuilder`, which
// may since have been pruned. No tree's edges sum to more than 0.
void score_edges(const SpanChart& chart, const Forest& forest, std::vector<float>& scores);

}  // namespace graft::core
