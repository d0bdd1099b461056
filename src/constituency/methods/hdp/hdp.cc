#include "constituency/methods/hdp/hdp.h"

#include "constituency/methods/hdp/merge_moves.h"
#include "constituency/methods/latent/fixed_subsymbols.h"
#include "constituency/methods/latent/subsymbol_tree.h"

namespace graft::core {
namespace {

HdpPrior hdp_prior(const HdpOptions& options) {
  // The default concentration is near the best values of Liang et al.'s Table 1.
  const double usual = std::max(12.0, std::pow(options.hdp.truncation, 1.4));
  const auto prior_or = [](double given, double otherwise) {
    constexpr double kLeastPrior = 1e-6;
    return given > 0 ? std::max(given, kLeastPrior) : otherwise;
  };
  return {options.hdp.alpha,
          options.hdp.alpha_type,
          options.hdp.alpha_emission,
          prior_or(options.alpha_rule, 0),
          prior_or(options.alpha_unary, usual),
          prior_or(options.hdp.alpha_binary, usual)};
}

// Mean-field weights sum to less than one, and a saved grammar's are probabilities.
std::vector<float> normalised(const TrainingSet& data, const LatentGrammar& grammar) {
  SubsymbolCounts weights(grammar.layout);
  std::ranges::copy(grammar.weights, weights.rules.begin());
  const BySubsymbol<double> totals = weights.subsymbol_totals(data);
  for (int rule = 0; rule < data.coarse.rule_count(); ++rule) {
    float* weight = &weights.rules[grammar.layout.weight_starts[rule]];
    for (const double total : totals[data.coarse.parents[rule]]) {
      for (int column = 0; column < grammar.layout.columns(rule); ++column, ++weight)
        *weight = total > 0 ? static_cast<float>(*weight / total) : 0;
    }
  }
  return std::move(weights.rules);
}

}  // namespace

Grammar train_hdp(const Training& training, const HdpOptions& options) {
  constexpr int kIterationsBetweenTopLevelSteps = 5;
  constexpr double kAscentShareOfTime = 0.6;
  const TrainingSet& data = training.data;
  const int iterations = given_or(options.hdp.iterations, FixedSubsymbols::kUsualIterations);
  if (options.hdp.warm_up >= iterations)
    fail(Fault::option, "option 'warm-up': it must be less than the {} iterations", iterations);
  MeanField field(data, options.hdp.truncation, hdp_prior(options));
  const auto maximise = [&](const SubsymbolCounts& counts, int iteration) {
    // The warm-up is plain EM. Counts that are spread over all subsymbols are too small to outweigh the
    // prior, which would undo the noise that breaks their symmetry.
    if (iteration < options.hdp.warm_up) return estimate(data, counts, {});
    if (options.hdp.fit_top_level && iteration % kIterationsBetweenTopLevelSteps == 0)
      field.improve_top_level(counts, training.monitor);
    return field.weights(counts);
  };
  Expectation expectation(data, training.threads, training.monitor);
  SubsymbolCounts counts = FixedSubsymbols(training, expectation, options.hdp.truncation, iterations)
                               .run(maximise, kLeastPairCount, training.monitor.part(0, kAscentShareOfTime),
                                    [&](Archive& archive) { archive(field.top_level); });
  counts = try_merges(data, field, expectation, std::move(counts), options.merge_trials,
                      training.monitor.part(kAscentShareOfTime, 1));
  LatentGrammar grammar = estimate(data, counts, options.words.smoothing());
  grammar.weights = normalised(data, field.weights(counts));
  return data.grammar_with(std::move(grammar));
}

}  // namespace graft::core
