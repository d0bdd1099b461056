#pragma once

#include <string>
#include <vector>

#include "learn/latent/estimate.h"
#include "learn/latent/expectation.h"

namespace graft::core {

// Subsymbols by split-merge EM (Petrov et al. 2006), one cycle at a time.
class SplitMerge {
 public:
  SplitMerge(const Training& training, uint64_t seed);

  // Splits every state in two, trains, merges back the splits that helped least, and trains again.
  void run_cycle(const Monitor& monitor);

  int cycles() const { return size_of(parents_); }
  // The grammar so far, with its projection to an early cycle as the stage that prunes for it.
  Grammar compile() const;

 private:
  void run_em(int iterations, const char* step, const Monitor& monitor);
  // Returns the state before the split for each state that is left.
  ByState<int> merge();

  const Training& training_;
  const TrainingSet& data_;
  Random random_;
  Smoothing smoothing_;
  Expectation expectation_;
  StateCounts counts_;
  std::vector<ByState<int>> parents_;  // by cycle: each state's state in the cycle before
};

}  // namespace graft::core
