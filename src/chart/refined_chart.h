#pragma once

#include <vector>

#include "base/vectors.h"
#include "chart/forest.h"
#include "grammar/refinement.h"

namespace graft::core {

// Inside-outside for a refined grammar over the edges of a forest. Reusable, and for one thread at a time.
struct RefinedChart {
  // Returns false if the grammar gives no tree of the forest any probability. Edges under a node whose
  // posterior is below `negligible` are given none.
  bool run(const Skeleton& skeleton, const Refinement& grammar, const Lattice& lattice, const Forest& forest,
           float negligible);

  size_t bytes() const { return bytes_held(posteriors, starts, exponents, inside, outside); }

  std::vector<float> posteriors;  // by edge
  double log_probability = 0;     // of all the forest's trees together

  // By node: where its vectors start, and the power of two that its inside vector is in units of. The outside
  // vector is scaled so that its product with the inside vector is the node's posterior.
  std::vector<size_t> starts;
  std::vector<int> exponents;
  AlignedVector<float> inside;
  AlignedVector<float> outside;
  AlignedVector<float> scratch;
};

}  // namespace graft::core
