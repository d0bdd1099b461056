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

  // A grammar that prunes with a projection of `counts`, which are over the last cycle's subsymbols, to an
  // early cycle. Projecting, and not using that cycle's own grammar, is Petrov and Klein's (2007).
  Grammar cascade(const TrainingSet& data, const SubsymbolCounts& counts, const Smoothing& smoothing,
                  LatentGrammar member) const;

  void transfer(Archive& archive) { archive(parents_); }

 private:
  std::vector<BySubsymbol<int>> parents_;  // by cycle: each subsymbol's subsymbol in the cycle before
};

}  // namespace graft::core
