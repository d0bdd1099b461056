#include "constituency/coarse_to_fine.h"

#include <cmath>

namespace graft::core {

// One try at finding a forest that has a tree.
struct CoarseToFine::Attempt {
  enum class Pruner { span_scorers, coarse_grammar };
  enum class Thresholds {
    asked,    // the model's own, times the option "pruning"
    relaxed,  // the model's own if the caller asked for tighter ones, and then far looser ones
    both,     // the model's own, and then far looser ones
  };
  // What must hold for the attempt to have any chance.
  enum class Need { nothing, coarse_tree, constraints };

  Pruner pruner;
  Thresholds thresholds;
  Need need;
  SpanLimits::Labels labels;
  Lexicon::Tags tags;
  bool serves_scoring;
  Fallback fallback;  // what a parse reports if this attempt gives its tree
};

namespace {

using Pruner = CoarseToFine::Attempt::Pruner;
using Thresholds = CoarseToFine::Attempt::Thresholds;
using Need = CoarseToFine::Attempt::Need;
using Labels = SpanLimits::Labels;
using Tags = Lexicon::Tags;

// clang-format off
constexpr auto kAttempts = std::to_array<CoarseToFine::Attempt>({
  // pruner                thresholds           need               labels              tags          scoring fallback
  {Pruner::span_scorers,   Thresholds::asked,   Need::nothing,     Labels::exactly,    Tags::likely, false, Fallback::none},
  {Pruner::span_scorers,   Thresholds::relaxed, Need::nothing,     Labels::exactly,    Tags::likely, false, Fallback::pruning},
  {Pruner::coarse_grammar, Thresholds::asked,   Need::nothing,     Labels::exactly,    Tags::likely, true,  Fallback::pruning},
  {Pruner::coarse_grammar, Thresholds::relaxed, Need::coarse_tree, Labels::exactly,    Tags::likely, true,  Fallback::pruning},
  {Pruner::coarse_grammar, Thresholds::both,    Need::constraints, Labels::lowest,     Tags::likely, true,  Fallback::pruning},
  {Pruner::coarse_grammar, Thresholds::both,    Need::nothing,     Labels::lowest,     Tags::all,    true,  Fallback::tags},
  {Pruner::coarse_grammar, Thresholds::both,    Need::constraints, Labels::not_at_all, Tags::all,    false, Fallback::tags},
  {Pruner::coarse_grammar, Thresholds::both,    Need::coarse_tree, Labels::not_at_all, Tags::all,    false, Fallback::coarse_grammar},
});
// clang-format on

constexpr float kLooserPruning = 1e-3F;
// An edge is one of many under its node, so it is held to a lower threshold than the node.
constexpr float kEdgeThresholdShare = 0.1F;
constexpr float kNarrowestMargin = 1;
constexpr float kNarrowing = 0.7F;
// These three limits are for each word of the sentence.
constexpr int kEdgesWorthPruning = 40;
constexpr int kMostSpans = 30;
constexpr int kMostSpanEdges = 300;
// The weight of the span scorers' edge scores in decoding, where the mean of the grammars' log posteriors has
// weight 1.
constexpr float kSpanScorerWeight = 2;

}  // namespace

IndexedGrammar::IndexedGrammar(Grammar source)
    : grammar(std::move(source)),
      index(grammar.coarse),
      unrefined(LatentGrammar::unrefined(grammar.coarse, grammar.lexicon)),
      ranks(grammar.lexicon) {}

size_t ChartWorkspace::bytes() const {
  return span_chart.bytes() + span_builder.bytes() + coarse_chart.bytes() + coarse_builder.bytes() +
         chart.bytes() + bytes_held(forest.nodes, forest.edges);
}

CoarseToFine::CoarseToFine(const IndexedGrammar& grammar, ChartWorkspace& workspace, const Task& task,
                           const ParseSettings& settings, const Monitor& monitor)
    : indexed_(grammar),
      grammar_(grammar.grammar),
      space_(workspace),
      task_(task),
      settings_(settings),
      monitor_(monitor),
      limits_(grammar_.coarse, task.input, settings.top_label, settings.given_tags == TagTrust::strict),
      readings_(grammar_, task.input, settings.given_tags),
      lattice_(readings_.lattice(tags_)) {}

Fallback CoarseToFine::run(const Use& use, bool is_parsing) {
  if (is_parsing && !task_.span_scores.empty())
    space_.span_chart.run(task_.span_scores, grammar_.coarse, lattice_.length, budget());
  bool is_first = true;
  for (const Attempt& attempt : kAttempts) {
    if (!applies(attempt, is_parsing)) continue;
    // Nothing was given up if the first attempt that this model has succeeds.
    if (make(attempt, use)) return is_first ? Fallback::none : attempt.fallback;
    is_first = false;
  }
  return Fallback::flat;
}

bool CoarseToFine::applies(const Attempt& attempt, bool is_parsing) const {
  if (!is_parsing && !attempt.serves_scoring) return false;
  if (attempt.pruner == Pruner::span_scorers && task_.span_scores.empty()) return false;
  if (attempt.need == Need::coarse_tree) return space_.coarse_chart.has_tree;
  return attempt.need != Need::constraints || !limits_.empty();
}

bool CoarseToFine::make(const Attempt& attempt, const Use& use) {
  limits_.labels = attempt.labels;
  if (std::exchange(tags_, attempt.tags) != attempt.tags) lattice_ = readings_.lattice(tags_);
  const auto at = [&](float pruning) {
    return attempt.pruner == Pruner::span_scorers
               ? try_span_scorers(pruning, use)
               : try_coarse_grammar(pruning, attempt.fallback != Fallback::coarse_grammar, use);
  };
  const auto asked = static_cast<float>(settings_.pruning);
  const float usual = std::min(asked, 1.0F);
  // If the coarse grammar cannot do what was asked within the memory, nothing later can, so that is an error.
  if (attempt.pruner == Pruner::coarse_grammar && attempt.thresholds == Thresholds::asked) return at(asked);
  try {
    if (attempt.thresholds == Thresholds::asked) return at(asked);
    return ((attempt.thresholds == Thresholds::both || asked > 1) && at(usual)) || at(usual * kLooserPruning);
  } catch (const Error& error) {
    // Any other forest that outgrows its memory is only one more attempt that failed.
    if (error.fault() != Fault::limit || monitor_.is_late()) throw;
    return false;
  }
}

bool CoarseToFine::try_span_scorers(float pruning, const Use& use) {
  if (!build_span_forest(pruning)) return false;
  if (size_of(space_.forest.edges) > kEdgesWorthPruning * lattice_.length && !run_passes(pruning))
    return false;
  score_edges(space_.span_chart, space_.forest, space_.span_scores);
  for (float& score : space_.span_scores) score *= kSpanScorerWeight;
  Decoding with_votes = decoding(grammar_.members);
  with_votes.edge_scores = space_.span_scores;
  return use(with_votes);
}

bool CoarseToFine::try_coarse_grammar(float pruning, bool is_refined, const Use& use) {
  if (!build_coarse_forest(pruning)) return false;
  return is_refined ? run_passes(pruning) && use(decoding(grammar_.members))
                    : use(decoding({&indexed_.unrefined, 1}));
}

// Scorers that are unsure, as they are of a foreign sentence, allow nearly everything. Then the margin
// narrows until the forest is linear in the sentence's length.
bool CoarseToFine::build_span_forest(float pruning) {
  const double asked = static_cast<float>(settings_.pruning);
  const double allowance = asked > 0 ? lattice_.length / std::min(asked, 1.0) : HUGE_VAL;
  SpanChart& chart = space_.span_chart;
  // A margin is a log ratio, so multiplying the thresholds by `pruning` subtracts its logarithm.
  float margin = std::max(kNarrowestMargin, grammar_.mean_margin() - kLabelGapWeight * std::log(pruning));
  while (margin >= kNarrowestMargin) {
    if (chart.count_within(margin) <= kMostSpans * allowance) {
      chart.select(margin, budget(), readings_.given());
      if (space_.span_builder.run(grammar_.coarse, indexed_.index, lattice_, chart, margin,
                                  kMostSpanEdges * allowance, budget(), space_.forest))
        return meet_constraints();
    }
    margin = kNarrowing * std::min(margin, Grammar::kLargestMargin);
  }
  return false;
}

bool CoarseToFine::build_coarse_forest(float pruning) {
  if (const size_t bytes = CoarseChart::bytes_needed(grammar_.coarse, lattice_.length);
      bytes > settings_.max_chart_bytes) {
    fail(Fault::limit, "the chart for {} tokens needs {} MB, and the option max-chart-mb allows {}",
         lattice_.length, (bytes >> 20U) + 1, settings_.max_chart_bytes >> 20U);
  }
  const float threshold = grammar_.coarse_threshold * pruning;
  space_.coarse_chart.run(grammar_.coarse, indexed_.index, lattice_, threshold, monitor_,
                          limits_.empty() ? nullptr : &limits_);
  space_.coarse_builder.run(grammar_.coarse, indexed_.index, lattice_, space_.coarse_chart,
                            threshold * kEdgeThresholdShare, budget(), space_.forest);
  return meet_constraints();
}

bool CoarseToFine::meet_constraints() {
  limits_.apply(space_.forest, space_.marks);
  return !space_.forest.empty();
}

bool CoarseToFine::run_passes(float pruning) {
  for (const Grammar::PruningPass& pass : grammar_.passes) {
    monitor_.check_cancelled();
    const float threshold = pass.threshold * pruning;
    if (threshold == 0) continue;
    if (!space_.chart.run(decoding({}).input(pass.latent, space_.forest), threshold)) return false;
    prune(space_.forest, space_.chart.posteriors, threshold, space_.marks);
  }
  return !space_.forest.empty();
}

Decoding CoarseToFine::decoding(gsl::span<const LatentGrammar> members) const {
  return {grammar_.coarse,           members, lattice_,       space_.forest, space_.chart, monitor_,
          settings_.max_chart_bytes, {},      &indexed_.ranks};
}

}  // namespace graft::core
