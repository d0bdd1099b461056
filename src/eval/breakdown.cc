#include "eval/breakdown.h"

#include "eval/attachment.h"
#include "eval/bracket_score.h"

namespace graft::core {

ScoreRows score_by_label(const Evaluator& evaluator, const EvalSettings& settings) {
  const bool by_relation = evaluator.metric() == Metric::attachment;
  if (!by_relation && evaluator.metric() != Metric::brackets)
    fail(Fault::option, "option 'by': only the metrics 'brackets' and 'attachment' have labels");
  LabelCounts counts;
  for (const auto& [gold, test] : evaluator.pairs()) {
    if (by_relation) count_relations(*gold, *test, settings.head_rules, counts);
    if (!by_relation) score_brackets(*gold, *test, settings.rules, &counts);
  }
  std::vector<std::pair<std::string, LabelCount>> sorted(counts.begin(), counts.end());
  std::ranges::stable_sort(sorted, std::greater(), [](const auto& label) { return label.second.gold; });
  ScoreRows table{"by_label", "Label"};
  for (const auto& [label, count] : sorted) {
    table.rows.push_back({label,
                          {{"gold", "gold", count.gold},
                           {"test", "test", count.test},
                           {"recall", "recall", percent(count.matched, count.gold)},
                           {"precision", "precision", percent(count.matched, count.test)},
                           {"f1", "f1", percent(2 * count.matched, count.gold + count.test)}}});
  }
  return table;
}

ScoreRows score_by_length(const Evaluator& evaluator) {
  constexpr int kTokensInRange = 10;
  std::map<int, Alignment> ranges;
  for (const auto& pair : evaluator.pairs())
    ranges[std::max(0, size_of(pair.first->words) - 1) / kTokensInRange].push_back(pair);
  ScoreRows table{"by_length", "Tokens"};
  const char* key = headline_of(evaluator.metric());
  for (const auto& [range, pairs] : ranges) {
    const Share share = evaluator.score(pairs)[0].headline;
    table.rows.push_back(
        {fmt::format("{}-{}", range * kTokensInRange + 1, (range + 1) * kTokensInRange),
         {{"sentences", "sentences", pairs.size()}, {key, key, percent(share.part, share.whole)}}});
  }
  return table;
}

}  // namespace graft::core
