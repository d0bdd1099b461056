#include "learn/guide/train_guide.h"

#include "guide/guided_forest.h"
#include "learn/guide/guide_learner.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

constexpr int kLeastGuidedTokens = 20'000;
constexpr int kLongestExample = 400;  // the spans' cost is quadratic
constexpr int kTreesForEachHeldOut = 40;
constexpr int kMostHeldOut = 300;
constexpr int kFeaturesForEachUnit = 200;
constexpr float kLeastMargin = 4;
constexpr float kWidestMargin = 20;

// A small treebank is worth going over more often, though not for as long.
int epochs_for(const Options& options, int tokens) {
  constexpr double kUsualTokens = 500'000;
  const double factor = std::clamp(std::pow(kUsualTokens / tokens, 0.4), 0.25, 4.0);
  return std::max(1, static_cast<int>(std::lround(options.integer("guide-epochs") * factor)));
}

// The margin that keeps the share `recall` of the held-out trees' nodes with both their labels.
float fit_margin(const Guide& guide, const Training& training, gsl::span<const Tree> trees,
                 gsl::span<const int> held_out) {
  std::vector<float> costs;
  SpanChart chart;
  const Budget budget{&training.monitor};
  for (const int tree : held_out) {
    chart.run({&guide, 1}, training.data.skeleton, canonical_spellings(trees[tree].tokens), budget);
    chart.select(kWidestMargin, budget);
    for (const GoldSpan& gold : gold_spans(training.data.trees[tree])) {
      const int span = chart.find(gold.begin, gold.width);
      costs.push_back(span == kNone
                          ? kWidestMargin
                          : chart.spans()[span].cost - kLabelCost * (chart.lower_score(span, gold.lower) +
                                                                     chart.upper_score(span, gold.upper)));
    }
  }
  if (costs.empty()) return kWidestMargin;
  const auto kept =
      costs.begin() + static_cast<int>(training.options.real("guide-recall") * (size_of(costs) - 1));
  std::ranges::nth_element(costs, kept);
  return std::clamp(*kept, kLeastMargin, kWidestMargin);
}

}  // namespace

bool wants_guide(const Options& options, gsl::span<const Tree> trees) {
  int tokens = 0;
  for (const Tree& tree : trees) tokens += size_of(tree.tokens) <= kLongestExample ? size_of(tree.tokens) : 0;
  if (options.text("guide") == "always" && tokens == 0)
    fail(Fault::data, "a guide learns from trees of at most {} tokens, and there are none", kLongestExample);
  return options.text("guide") == "always" ||
         (options.text("guide") == "auto" && tokens >= kLeastGuidedTokens);
}

Guide train_guide(const Training& training, gsl::span<const Tree> trees) {
  std::vector<int> order;
  for (int tree = 0; tree < size_of(trees); ++tree) {
    if (size_of(trees[tree].tokens) <= kLongestExample) order.push_back(tree);
  }
  Random(training.seed).shuffle(order);
  const int held_out = std::min(kMostHeldOut, size_of(order) / kTreesForEachHeldOut);
  const int size = padded(training.options.integer("guide-size"));
  const GuideExamples examples(trees, training.data.trees, gsl::span(order).subspan(held_out),
                               kFeaturesForEachUnit * size);
  GuideLearner learner(examples, training.data.skeleton, size,
                       epochs_for(training.options, training.data.token_count()), training.seed,
                       training.threads);
  const auto transfer = [&](Archive& archive) { archive(learner); };
  training.checkpoint.resume(transfer, training.monitor);
  while (!learner.is_done()) {
    learner.run_epoch(training.monitor);
    training.checkpoint.offer(transfer, training.monitor, learner.is_done());
  }
  Guide guide = learner.compile();
  guide.margin = fit_margin(guide, training, trees, gsl::span(order).first(held_out));
  return guide;
}

}  // namespace graft::core
