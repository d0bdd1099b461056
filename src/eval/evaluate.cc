#include "eval/evaluate.h"

#include "base/strings.h"
#include "eval/attachment.h"
#include "eval/bracket_score.h"
#include "eval/breakdown.h"
#include "eval/functional.h"
#include "eval/meanings.h"
#include "eval/unlabelled.h"
#include "syntax/dependencies.h"
#include "syntax/head_check.h"

namespace graft::core {
namespace {

std::vector<Figure> figures_of(const BracketScore& score) {
  const auto share = [&](long sentences) { return percent(sentences, score.scored); };
  return {
      {"sentences", "Sentences", score.sentences},
      {"scored", "  scored", score.scored},
      {"failed", "  without a parse", score.failed},
      {"mismatched", "  with other words", score.mismatched},
      {"gold_brackets", "Gold brackets", score.gold_brackets},
      {"test_brackets", "Test brackets", score.test_brackets},
      {"matched_brackets", "Matched brackets", score.matched_brackets},
      {"recall", "Recall", score.recall()},
      {"precision", "Precision", score.precision()},
      {"f1", "F1", score.f1()},
      {"exact_match", "Exact match", share(score.exact)},
      {"average_crossing", "Average crossing", share(score.crossing_brackets) / 100},
      {"no_crossing", "No crossing", share(score.without_crossing)},
      {"two_or_less_crossing", "Two or less crossing", share(score.with_two_crossing_at_most)},
      {"tagging_accuracy", "Tagging accuracy", percent(score.correct_tags, score.words)},
  };
}

std::vector<ScoreColumn> score_labelled(const Alignment& pairs, const ScoringRules& rules, int cutoff,
                                        const Monitor& monitor) {
  BracketScore all;
  BracketScore short_ones;
  for (const auto& [gold, test] : pairs) {
    monitor.check_cancelled();
    const SentenceScore sentence = score_brackets(*gold, *test, rules);
    all += sentence.score;
    if (sentence.length <= cutoff) short_ones += sentence.score;
  }
  if (all.mismatched > rules.most_errors) {
    monitor.warn(fmt::format(
        "{} sentences were dropped for having other words; EVALB would have stopped at its MAX_ERROR of {}",
        all.mismatched, rules.most_errors));
  }
  return {
      {nullptr, "all", figures_of(all), {2 * all.matched_brackets, all.gold_brackets + all.test_brackets}},
      {"short", fmt::format("<= {} words", cutoff), figures_of(short_ones), {}, cutoff}};
}

// Why a sentence cannot serve as gold for this metric, or null if it can.
const char* find_lack(const Sentence& sentence, Metric metric) {
  if (metric == Metric::meanings)
    return sentence.scene.meant < 0 && sentence.scene.situations.size() != 1
               ? "does not say which situation is meant"
               : nullptr;
  if (sentence.is_unannotated) return "has no structure";
  return metric == Metric::f_structures && sentence.f_structure.empty()
             ? "has no f-structure; the option derive-f-structures makes one"
             : nullptr;
}

// Picks the metric from what the trees have. Phrases that are all called X, or X and a number, come from an
// induced grammar, and are scored unlabelled.
Metric guess_metric(const Corpus& gold, const Corpus& test) {
  const auto has_f_structure = [](const Sentence& sentence) { return !sentence.f_structure.empty(); };
  if (gold.size() > 0 && !gold.sentences()[0].scene.situations.empty()) return Metric::meanings;
  if (std::ranges::all_of(gold.sentences(), has_f_structure) &&
      std::ranges::any_of(test.sentences(), has_f_structure))
    return Metric::f_structures;
  if (are_dependency_analyses(gold.sentences()) || are_dependency_analyses(test.sentences()))
    return Metric::attachment;
  bool has_phrases = false;
  for (const Sentence& sentence : test.sentences()) {
    for (int node = 1; node < sentence.tree.size(); ++node) {
      if (sentence.tree.is_tag(node)) continue;
      const std::string_view label = sentence.tree.nodes[node].label;
      if (label != "X" && !(label.starts_with('X') && to_number<unsigned>(label.substr(1))))
        return Metric::brackets;
      has_phrases = true;
    }
  }
  return has_phrases ? Metric::unlabelled : Metric::brackets;
}

}  // namespace

Evaluator::Evaluator(const Corpus& gold, const Corpus& test, const EvalSettings& settings,
                     const Monitor& monitor)
    : settings_(settings), monitor_(monitor), metric_(settings.metric) {
  if (metric_ == Metric::automatic)
    metric_ = settings.rules.as_evalb ? Metric::brackets : guess_metric(gold, test);
  pairs_ = align(gold, test,
                 metric_ != Metric::meanings && (metric_ != Metric::brackets || !settings.rules.as_evalb));
  for (int i = 0; i < gold.size(); ++i) {
    if (const char* lack = find_lack(gold.sentences()[i], metric_))
      fail(Fault::data, "{}: the gold sentence {}", gold.place(i), lack);
  }
  for (int i = 0; i < test.size() && metric_ != Metric::meanings; ++i) {
    if (test.sentences()[i].is_unannotated && !test.sentences()[i].words.empty())
      fail(Fault::data, "{}: the sentence to score has no structure", test.place(i));
  }
  if (metric_ == Metric::attachment) {
    HeadCheck check;
    for (const auto& [expected, found] : pairs_) {
      check.add(*expected, settings.head_rules);
      check.add(*found, settings.head_rules);
    }
    check.warn(monitor);
  }
}

std::vector<ScoreColumn> Evaluator::score(const Alignment& pairs) const {
  constexpr int kUsualCutoff = 10;
  const int usual = metric_ == Metric::brackets ? settings_.rules.short_length : kUsualCutoff;
  const int cutoff = settings_.cutoff > 0 ? settings_.cutoff : usual;
  monitor_.check_cancelled();
  switch (metric_) {
    case Metric::meanings:
      return score_meanings(pairs);
    case Metric::attachment:
      return score_attachment(pairs, cutoff, settings_.head_rules);
    case Metric::f_structures:
      return score_functional(pairs, cutoff);
    case Metric::unlabelled:
      return score_unlabelled(pairs, cutoff);
    default:
      return score_labelled(pairs, settings_.rules, cutoff, monitor_);
  }
}

Evaluation evaluate(const Corpus& gold, const Corpus& test, const EvalSettings& settings,
                    const Monitor& monitor) {
  const Evaluator evaluator(gold, test, settings, monitor);
  std::vector<ScoreRows> tables;
  if (settings.by_label) tables.push_back(score_by_label(evaluator, settings));
  if (settings.by_length) tables.push_back(score_by_length(evaluator));
  return {evaluator.score(evaluator.pairs()), std::move(tables)};
}

}  // namespace graft::core
