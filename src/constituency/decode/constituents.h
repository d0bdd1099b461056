#pragma once

#include "base/interner.h"
#include "constituency/chart/chart_input.h"
#include "syntax/tree.h"

namespace graft::core {

// The posterior of each labelled constituent, summed from the posteriors of the forest's edges that make it.
class ConstituentPosteriors {
 public:
  // A symbol, a span, and which copy it is of a label that a unary chain repeats, from 0 up.
  using Key = Interner<4>::Key;

  ConstituentPosteriors(const CoarseGrammar& coarse, const Forest& forest, gsl::span<const float> posteriors);

  float of(const Key& constituent) const;
  // Sets each node's confidence.
  void mark(Tree& tree) const;

 private:
  const CoarseGrammar& coarse_;
  Interner<4> constituents_;
  std::vector<float> sums_;
};

// For each edge, how many of the labelled constituents that it makes are expected to be right, less `cost`
// for each phrase among them (Goodman 1996). Tags count; the root and the intermediates of binarisation do
// not.
std::vector<float> expected_constituents(const CoarseGrammar& coarse, const Forest& forest,
                                         gsl::span<const float> posteriors, float cost);

}  // namespace graft::core
