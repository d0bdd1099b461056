#pragma once

#include <functional>

#include "constituency/methods/latent/expectation.h"
#include "constituency/methods/latent/latent_options.h"

namespace graft::core {

// EM and its relatives with one number of subsymbols for every symbol, from a random start (Matsuzaki et al.
// 2005).
class FixedSubsymbols {
 public:
  FixedSubsymbols(const Training& training, Expectation& expectation, int subsymbols, int iterations);

  static constexpr int kUsualIterations = 100;

  // Runs the iterations, each with the grammar that `maximise(counts, iteration)` gives. `more` lists what
  // else a checkpoint holds. Pairs of child subsymbols are dropped as they fall below `least_pair_count`.
  const SubsymbolCounts& run(
      const std::function<LatentGrammar(const SubsymbolCounts&, int)>& maximise, float least_pair_count,
      const Monitor& monitor, const Checkpoint::Transfer& more = [](Archive&) {});

 private:
  const Training& training_;
  Expectation& expectation_;
  int iterations_;
  SubsymbolCounts counts_;
};

// The M-step after `added` is put on the count of every refined rule and word that has a place.
LatentGrammar estimate_with_added_count(const TrainingSet& data, SubsymbolCounts counts, float added);

// Plain EM with a fixed number of subsymbols, which is Liang et al.'s (2007) baseline.
Grammar train_fixed_subsymbols(const Training& training, const LatentOptions& options);

}  // namespace graft::core
