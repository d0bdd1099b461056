#pragma once

#include <vector>

#include "constituency/chart/fragment_chart.h"
#include "constituency/chart/subtree_chart.h"

namespace graft::core {

// Inside-outside for a refined grammar over the edges of a forest. Reusable, and for one thread at a time.
struct LatentChart {
  // Both passes. Returns false if the grammar gives no tree of the forest any probability. The rules under a
  // node whose posterior is below `negligible` are given none.
  bool run(const ChartInput& input, float negligible);
  // The inside pass alone, which also suits a forest with many roots.
  void run_inside(const ChartInput& input);

  // Of all the trees under a node of the root symbol, together with the sentence.
  double log_probability(const Lattice& lattice, int root) const;

  size_t bytes() const {
    return bytes_held(posteriors, dense.starts, dense.inside, dense.outside) + sparse.bytes() +
           subtrees.bytes();
  }

  std::vector<float> posteriors;  // by edge
  DenseScores dense;
  FragmentChart sparse;   // unused if the grammar has no fragments
  SubtreeChart subtrees;  // or no subtrees
  AlignedVector<float> scratch;
};

}  // namespace graft::core
