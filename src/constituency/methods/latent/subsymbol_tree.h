#pragma once

#include <vector>

#include "constituency/methods/latent/estimate.h"

namespace graft::core {

// The number of split-merge cycles that suits a treebank of this size.
int cycles_for(int tokens);

// The share of all the time that has gone after `done` of `cycles`.
double time_share(int done, int cycles);

// The splits that have been kept so far, cycle by cycle.
class SubsymbolTree {
 public:
  int cycles() const { return size_of(parents_); }

  // Ends a cycle by undoing the `share` of its splits that have the least `losses`. Returns each subsymbol's
  // new number.
  BySubsymbol<int> merge(const BySubsymbol<double>& losses, double share);

  // A grammar of `member` whose coarse-to-fine pass is a projection of `counts`, which are over the last
  // cycle's subsymbols, to an early cycle. It projects, as Petrov and Klein (2007) do, and does not use that
  // cycle's own grammar. With too few cycles there is no such pass.
  Grammar coarse_to_fine_grammar(const TrainingSet& data, const SubsymbolCounts& counts,
                                 const Smoothing& smoothing, LatentGrammar member) const;

  void transfer(Archive& archive) { archive(parents_); }

 private:
  // For each cycle, the subsymbol of the cycle before from which each subsymbol was split.
  std::vector<BySubsymbol<int>> parents_;
};

}  // namespace graft::core
