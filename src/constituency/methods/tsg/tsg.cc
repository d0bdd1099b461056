#include "constituency/methods/tsg/tsg.h"

#include "constituency/methods/tsg/fragment_learner.h"
#include "constituency/methods/tsg/starts.h"

namespace graft::core {

Grammar train_tsg(const Training& training, const TsgOptions& options) {
  constexpr int kUsualSweeps = 200;
  Random random(training.seed);
  Derivations derivations(training.data);
  place_sites(options.start_or(Start::even), training, random, derivations);
  const std::vector<int> subsymbols(training.data.coarse.symbol_count(), 1);
  FragmentLearner learner(training, options, derivations, subsymbols, fragment_prior(options),
                          SubsymbolChoices::fixed(derivations), kUsualSweeps, random);

  const auto transfer = [&](Archive& archive) { archive(random, learner); };
  training.checkpoint.resume(transfer, training.monitor);
  while (!learner.is_done()) {
    learner.run_sweep(training.monitor);
    training.checkpoint.offer(transfer, training.monitor, learner.is_done());
  }
  return training.data.grammar_with(learner.compile({}));
}

Grammar train_spinal(const Training& training, const NoOptions& /*options*/) {
  Random random(training.seed);
  Derivations derivations(training.data);
  place_sites(Start::spinal, training, random, derivations);
  // With no discount and next to no strength, a restaurant just counts.
  const FragmentPrior counting{
      .restaurants = {
          .discount = 0, .strength = 1e-6, .resamples_discount = false, .resamples_strength = false}};
  const std::vector<int> subsymbols(training.data.coarse.symbol_count(), 1);
  Chain chain(derivations, subsymbols, counting, true, random);
  chain.finish_sweep();
  SampleAverage counts(training.data, subsymbols);
  counts.add(chain);
  return training.data.grammar_with(counts.compile(derivations.productions, {.adds_rule_counts = true}));
}

}  // namespace graft::core
