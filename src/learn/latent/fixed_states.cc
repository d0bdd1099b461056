#include "learn/latent/fixed_states.h"

#include "learn/latent/state_tree.h"

namespace graft::core {

FixedStates::FixedStates(const Training& training, Expectation& expectation, int states)
    : training_(training),
      expectation_(expectation),
      counts_(expectation_.counts(Refinement::unrefined(training.data.skeleton, training.data.lexicon))) {
  constexpr float kStartNoise = 1;
  Random random(training.seed);
  counts_ = split_states(training.data, counts_, kStartNoise, random, states);
}

int FixedStates::iterations(const Options& options) {
  constexpr int kUsualFixedIterations = 100;
  return options.integer_or("iterations", kUsualFixedIterations);
}

const StateCounts& FixedStates::run(const std::function<Refinement(const StateCounts&, int)>& maximise,
                                    float least_pair_count, const Monitor& monitor,
                                    const Checkpoint::Transfer& more) {
  const int iterations = FixedStates::iterations(training_.options);
  int done = 0;
  const auto transfer = [&](Archive& archive) {
    archive(done);
    counts_.transfer(archive, training_.data);
    more(archive);
  };
  training_.checkpoint.resume(transfer, monitor);
  while (done < iterations) {
    monitor.report("estimating subsymbols", static_cast<double>(done) / iterations);
    counts_ = expectation_.counts(maximise(counts_, done));
    ++done;
    if (least_pair_count > 0 && (done % kIterationsBetweenDrops == 0 || done == iterations))
      counts_ = drop_rare_pairs(training_.data, counts_, least_pair_count);
    training_.checkpoint.offer(transfer, monitor, done == iterations);
  }
  return counts_;
}

Refinement estimate_with_added_count(const TrainingSet& data, StateCounts counts, float added) {
  for (int i = 0; i < counts.layout.weight_starts.back(); ++i) counts.rules[i] += added;
  const std::vector<double> seen = data.lexicon.entry_counts();
  const Table<int>& starts = counts.layout.entry_starts;
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry) {
    for (int i = starts[entry]; seen[entry] > 0 && i < starts[entry + 1]; ++i) counts.entries[i] += added;
  }
  return estimate(data, counts, {});
}

Grammar train_fixed_states(const Training& training) {
  const TrainingSet& data = training.data;
  const auto added = static_cast<float>(training.options.real("added-count"));
  const auto maximise = [&](const StateCounts& counts, int) {
    return estimate_with_added_count(data, counts, added);
  };
  Expectation expectation(data, training.threads, training.monitor);
  FixedStates learner(training, expectation, training.options.integer("fixed-subsymbols"));
  const StateCounts& counts = learner.run(maximise, added > 0 ? 0 : kLeastPairCount, training.monitor);
  Refinement grammar = maximise(counts, 0);
  grammar.emissions = estimate(data, counts, smoothing_of(training.options)).emissions;
  return data.grammar_with(std::move(grammar));
}

}  // namespace graft::core
