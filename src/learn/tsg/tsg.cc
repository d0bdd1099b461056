#include "learn/tsg/tsg.h"

#include "learn/tsg/fragment_learner.h"
#include "learn/tsg/starts.h"

namespace graft::core {

Grammar train_tsg(const Training& training) {
  constexpr int kUsualSweeps = 200;
  Random random(training.seed);
  Derivations derivations(training.data);
  place_sites(chosen_start(training.options, Start::even), training, random, derivations);
  const std::vector<int> states(training.data.skeleton.symbol_count(), 1);
  FragmentLearner learner(training, derivations, states, fragment_prior(training.options),
                          StateChoices::fixed(derivations), kUsualSweeps, random);

  const auto transfer = [&](Archive& archive) { archive(random, learner); };
  training.checkpoint.resume(transfer, training.monitor);
  while (!learner.is_done()) {
    learner.run_sweep(training.monitor);
    training.checkpoint.offer(transfer, training.monitor, learner.is_done());
  }
  return training.data.grammar_with(learner.compile({}));
}

Grammar train_spinal(const Training& training) {
  Random random(training.seed);
  Derivations derivations(training.data);
  place_sites(Start::spinal, training, random, derivations);
  // With no discount and next to no strength, a restaurant just counts.
  const FragmentPrior counting{
      .restaurants = {
          .discount = 0, .strength = 1e-6, .resamples_discount = false, .resamples_strength = false}};
  const std::vector<int> states(training.data.skeleton.symbol_count(), 1);
  Chain chain(derivations, states, counting, true, random);
  chain.finish_sweep();
  SampleAverage counts(training.data, states);
  counts.add(chain);
  return training.data.grammar_with(counts.compile(derivations.productions, {.adds_rule_counts = true}));
}

}  // namespace graft::core
