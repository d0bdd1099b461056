#pragma once

#include <functional>

#include "learn/latent/expectation.h"

namespace graft::core {

// EM and its relatives with one number of states for every symbol, from a random start (Matsuzaki et al.
// 2005).
class FixedStates {
 public:
  FixedStates(const Training& training, Expectation& expectation, int states);

  static int iterations(const Options& options);

  // Runs the options' iterations, each with the grammar that `maximise(counts, iteration)` gives. `more`
  // lists what else a checkpoint holds. Pairs of child states are dropped as they fall below
  // `least_pair_count`.
  const StateCounts& run(
      const std::function<Refinement(const StateCounts&, int)>& maximise, float least_pair_count,
      const Monitor& monitor, const Checkpoint::Transfer& more = [](Archive&) {});

 private:
  const Training& training_;
  Expectation& expectation_;
  StateCounts counts_;
};

// The M-step after `added` is put on the count of every refined rule and word that has a place.
Refinement estimate_with_added_count(const TrainingSet& data, StateCounts counts, float added);

// Liang et al.'s (2007) baseline.
Grammar train_fixed_states(const Training& training);

}  // namespace graft::core
