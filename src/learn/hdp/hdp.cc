#include "learn/hdp/hdp.h"

#include "learn/hdp/merge_moves.h"
#include "learn/latent/fixed_states.h"
#include "learn/latent/state_tree.h"

namespace graft::core {
namespace {

HdpPrior hdp_prior(const Options& options) {
  // Near the best values of Liang et al.'s Table 1.
  const double usual = std::max(12.0, std::pow(options.integer("truncation"), 1.4));
  const auto given_or = [&](const char* key, double otherwise) {
    constexpr double kLeastPrior = 1e-6;
    return options.real(key) > 0 ? std::max(options.real(key), kLeastPrior) : otherwise;
  };
  return {options.real("alpha"),     options.real("alpha-type"),     options.real("alpha-emission"),
          given_or("alpha-rule", 0), given_or("alpha-unary", usual), given_or("alpha-binary", usual)};
}

// Mean-field weights sum to less than one, and a saved grammar's are probabilities.
std::vector<float> normalised(const TrainingSet& data, const Refinement& grammar) {
  StateCounts weights(grammar.layout);
  std::ranges::copy(grammar.weights, weights.rules.begin());
  const ByState<double> totals = weights.state_totals(data);
  for (int rule = 0; rule < data.skeleton.rule_count(); ++rule) {
    float* weight = &weights.rules[grammar.layout.weight_starts[rule]];
    for (const double total : totals[data.skeleton.parents[rule]]) {
      for (int column = 0; column < grammar.layout.columns(rule); ++column, ++weight)
        *weight = total > 0 ? static_cast<float>(*weight / total) : 0;
    }
  }
  return std::move(weights.rules);
}

}  // namespace

Grammar train_hdp(const Training& training) {
  constexpr int kIterationsBetweenTopLevelSteps = 5;
  constexpr double kAscentShareOfTime = 0.6;
  const TrainingSet& data = training.data;
  const Options& options = training.options;
  if (options.integer("warm-up") >= FixedStates::iterations(options))
    fail(Fault::option, "option 'warm-up': it must be less than the {} iterations",
         FixedStates::iterations(options));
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
  grammar.weights = normalised(data, field.weights(counts));
  return data.grammar_with(std::move(grammar));
}

}  // namespace graft::core
