#include "induction/dmv/dmv.h"

#include "induction/dmv/dmv_average.h"
#include "induction/dmv/dmv_parser.h"
#include "induction/dmv/dmv_sampler.h"
#include "induction/dmv/valence.h"

namespace graft::core {
namespace {

FunctionWords leaves_of(const ValenceOptions& options, const StringSet& data) {
  return options.has_content_heads ? FunctionWords(data.alphabet.lexicon) : FunctionWords();
}

DmvGrammar run_valence_em(const TrainingContext& context, const ValenceOptions& options,
                          const StringSet& data, const FunctionWords& leaves, int iterations,
                          const Monitor& monitor) {
  constexpr double kLeastGain = 1e-6;
  const double added_count = std::max(options.added_count, 1e-12);
  DmvGrammar grammar = harmonic_grammar(data);
  double last = -HUGE_VAL;
  for (int iteration = 0; iteration < iterations; ++iteration) {
    const double likelihood =
        reestimate_valence(data, leaves, added_count, context.threads, monitor, grammar);
    monitor.report(fmt::format("iteration {}: log likelihood {:.1f}", iteration + 1, likelihood),
                   (iteration + 1.0) / iterations);
    if (likelihood - std::exchange(last, likelihood) < -kLeastGain * likelihood) break;
  }
  return grammar;
}

}  // namespace

TrainedModel train_dmv(const TrainingContext& context, const DmvOptions& options) {
  StringSet data = StringSet::from(context, options.valence.strings);
  DmvGrammar grammar = run_valence_em(context, options.valence, data, leaves_of(options.valence, data),
                                      given_or(options.iterations, 100), context.monitor);
  return {std::make_shared<DmvParser>(std::move(data.alphabet), std::move(grammar))};
}

TrainedModel train_tsg_dmv(const TrainingContext& context, const TsgDmvOptions& options) {
  constexpr int kSweepsBetweenHyperparameters = 10;
  constexpr double kCurriculumShare = 0.9;

  const StringSet data = StringSet::from(context, options.valence.strings);
  const int sweeps = given_or(options.sweeps.sweeps, 1000);
  const int longest = options.valence.strings.most_words();
  const int first_longest = std::min(longest, options.first_longest);

  const FunctionWords leaves = leaves_of(options.valence, data);
  DmvSampler sampler(data, context.seed);
  DmvAverage average{SplitHead(data.alphabet.size())};
  int done = 0;
  const auto transfer = [&](Archive& archive) { archive(done, sampler, average); };
  Checkpoint checkpoint = context.checkpoint(context.seed, "");
  if (!checkpoint.resume(transfer, context.monitor)) {
    sampler.start(run_valence_em(context, options.valence, data, leaves, options.start_iterations,
                                 context.monitor.part(0, 0)),
                  first_longest, leaves, options.start_cuts, context.monitor);
  }
  while (done < sweeps) {
    context.monitor.report(fmt::format("sweep {} of {}", done + 1, sweeps), 1.0 * done / sweeps);
    const double grown = std::min(1.0, ++done / (kCurriculumShare * sweeps));
    sampler.sweep(first_longest + static_cast<int>(grown * (longest - first_longest)), leaves,
                  context.monitor);
    if (done % kSweepsBetweenHyperparameters == 0) sampler.resample();
    if (options.sweeps.is_averaged(done, sweeps)) average.add(sampler.model());
    checkpoint.offer(transfer, context.monitor);
  }
  return {std::make_shared<DmvParser>(data.alphabet, average.grammar(options.sweeps.min_fragment_count))};
}

}  // namespace graft::core
