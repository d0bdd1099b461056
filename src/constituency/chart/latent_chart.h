#pragma once

#include <vector>

#include "constituency/chart/fragment_chart.h"
#include "constituency/chart/subtree_chart.h"

namespace graft::core {

// Inside-outside for a latent-annotation grammar over the edges of a forest. With x, y and z subsymbols, and
// e an edge from the node v to the children l and r,
//
//   inside(v, x)   = sum over v's edges, y and z of P(rule, y, z | x) inside(l, y) inside(r, z)
//   outside(l, y) += sum over x and z of outside(v, x) P(rule, y, z | x) inside(r, z), and likewise for r
//   posterior(e)   = sum over x, y and z of outside(v, x) P(rule, y, z | x) inside(l, y) inside(r, z)
//
// A word's edge gives its reading's weight times x's emission, and an edge with no rule passes its child's
// scores up. The root's outside score is 1 / inside(root). Larger fragments add the terms of `FragmentChart`
// or `SubtreeChart`. Reusable, and for one thread at a time.
struct LatentChart {
  // Runs the inside and outside passes. Returns false if the grammar gives no tree of the forest any
  // probability. The rules under a node whose posterior is below `negligible` get no posterior.
  bool run(const ChartInput& input, float negligible);
  // The inside pass alone, which also suits a forest with many roots.
  void run_inside(const ChartInput& input);

  // log P(sentence, tree), summed over the trees under `root`, which is a node of the root symbol.
  double log_probability(const Lattice& lattice, int root) const;

  size_t bytes() const {
    return bytes_held(posteriors, dense.starts, dense.inside, dense.outside) + sparse.bytes() +
           subtrees.bytes();
  }

  std::vector<float> posteriors;  // indexed by edge
  DenseScores dense;
  FragmentChart sparse;   // unused if the grammar has no fragments
  SubtreeChart subtrees;  // unused if the grammar has no subtrees
  AlignedVector<float> scratch;
};

}  // namespace graft::core
