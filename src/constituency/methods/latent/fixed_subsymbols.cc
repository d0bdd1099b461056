#include "constituency/methods/latent/fixed_subsymbols.h"

#include "constituency/methods/latent/subsymbol_tree.h"

namespace graft::core {

FixedSubsymbols::FixedSubsymbols(const Training& training, Expectation& expectation, int subsymbols,
                                 int iterations)
    : training_(training),
      expectation_(expectation),
      iterations_(iterations),
      counts_(expectation_.counts(LatentGrammar::unrefined(training.data.coarse, training.data.lexicon))) {
  constexpr float kStartNoise = 1;
  Random random(training.seed);
  counts_ = split_subsymbols(training.data, counts_, kStartNoise, random, subsymbols);
}

const SubsymbolCounts& FixedSubsymbols::run(
    const std::function<LatentGrammar(const SubsymbolCounts&, int)>& maximise, float least_pair_count,
    const Monitor& monitor, const Checkpoint::Transfer& more) {
  int done = 0;
  const auto transfer = [&](Archive& archive) {
    archive(done);
    counts_.transfer(archive, training_.data);
    more(archive);
  };
  training_.checkpoint.resume(transfer, monitor);
  while (done < iterations_) {
    monitor.report("estimating subsymbols", static_cast<double>(done) / iterations_);
    counts_ = expectation_.counts(maximise(counts_, done));
    ++done;
    if (least_pair_count > 0 && (done % kIterationsBetweenDrops == 0 || done == iterations_))
      counts_ = drop_rare_pairs(training_.data, counts_, least_pair_count);
    training_.checkpoint.offer(transfer, monitor, done == iterations_);
  }
  return counts_;
}

LatentGrammar estimate_with_added_count(const TrainingSet& data, SubsymbolCounts counts, float added) {
  for (int i = 0; i < counts.layout.weight_starts.back(); ++i) counts.rules[i] += added;
  const std::vector<double> seen = data.lexicon.entry_counts();
  const Table<int>& starts = counts.layout.entry_starts;
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry) {
    for (int i = starts[entry]; seen[entry] > 0 && i < starts[entry + 1]; ++i) counts.entries[i] += added;
  }
  return estimate(data, counts, {});
}

Grammar train_fixed_subsymbols(const Training& training, const LatentOptions& options) {
  const TrainingSet& data = training.data;
  const auto added = static_cast<float>(options.added_count);
  const auto maximise = [&](const SubsymbolCounts& counts, int) {
    return estimate_with_added_count(data, counts, added);
  };
  Expectation expectation(data, training.threads, training.monitor);
  FixedSubsymbols learner(training, expectation, options.fixed_subsymbols,
                          given_or(options.iterations, FixedSubsymbols::kUsualIterations));
  const SubsymbolCounts& counts = learner.run(maximise, added > 0 ? 0 : kLeastPairCount, training.monitor);
  LatentGrammar grammar = maximise(counts, 0);
  grammar.emissions = estimate(data, counts, options.split_merge.smoothing()).emissions;
  return data.grammar_with(std::move(grammar));
}

}  // namespace graft::core
