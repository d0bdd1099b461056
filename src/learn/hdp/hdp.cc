#include "learn/hdp/hdp.h"

#include "learn/hdp/merge_moves.h"
#include "learn/latent/fixed_states.h"
#include "learn/latent/state_tree.h"

namespace graft::core {
namespace {

HdpPrior hdp_prior(const Options& options) {
  // Near the best values of Liang et al.'s Table 1.
  const double usual = std::max(12.0, std::pow(options.integer("truncation"), 1.4));
  const auto or_usual = [&](const char* key) { return options.real(key) > 0 ? options.real(key) : usual; };
  return {options.real("alpha"),      options.real("alpha-type"), options.real("alpha-emission"),
          options.real("alpha-rule"), or_usual("alpha-unary"),    or_usual("alpha-binary")};
}

}  // namespace

Grammar train_hdp(const Training& training) {
  constexpr int kIterationsBetweenTopLevelSteps = 5;
  constexpr double kAscentShareOfTime = 0.6;
  const TrainingSet& data = training.data;
  const Options& options = training.options;
  MeanField field(data, options.integer("truncation"), hdp_prior(options));
  const auto maximise = [&](const StateCounts& counts, int iteration) {
    // Counts that are spread over all states are too small to outweigh the prior, which would undo the noise.
    if (iteration < options.integer("warm-up")) return estimate(data, counts, {});
    if (options.flag("fit-top-level") && iteration % kIterationsBetweenTopLevelSteps == 0)
      field.improve_top_level(counts, training.monitor);
    return field.weights(counts);
  };
  Expectation expectation(data, training.threads, training.monitor);
  StateCounts counts = FixedStates(training, expectation, options.integer("truncation"))
                           .run(maximise, kLeastPairCount, training.monitor.part(0, kAscentShareOfTime),
                                [&](Archive& archive) { archive(field.top_level); });
  counts = try_merges(data, field, expectation, std::move(counts), options.integer("merge-trials"),
                      training.monitor.part(kAscentShareOfTime, 1));
  Refinement grammar = estimate(data, counts, smoothing_of(options));
  grammar.weights = field.weights(counts).weights;
  return data.grammar_with(std::move(grammar));
}

}  // namespace graft::core
