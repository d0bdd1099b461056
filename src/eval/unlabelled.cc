#include "eval/unlabelled.h"

#include "base/error.h"
#include "syntax/phrases.h"
#include "syntax/punctuation.h"

namespace graft::core {
namespace {

struct SpanCounts {
  long sentences = 0;
  long gold = 0;
  long test = 0;
  long matched = 0;
  long binary = 0;  // the brackets of any binary tree
  long right_branching = 0;
  long left_branching = 0;

  void add(const std::vector<std::pair<int, int>>& expected, const std::vector<std::pair<int, int>>& found,
           int length) {
    ++sentences;
    gold += size_of(expected);
    test += size_of(found);
    binary += std::max(0, length - 1);
    for (const auto& span : expected) {
      matched += std::ranges::binary_search(found, span) ? 1 : 0;
      left_branching += span.first == 0 ? 1 : 0;
      right_branching += span.second == length ? 1 : 0;
    }
  }

  std::vector<Figure> figures() const {
    return {{"sentences", "Sentences", sentences},
            {"gold_brackets", "Gold brackets", gold},
            {"test_brackets", "Test brackets", test},
            {"matched_brackets", "Matched brackets", matched},
            {"recall", "Unlabelled recall", percent(matched, gold)},
            {"precision", "Unlabelled precision", percent(matched, test)},
            {"f1", "Unlabelled F1", percent(2 * matched, gold + test)},
            {"right_branching_f1", "  right branching", percent(2 * right_branching, gold + binary)},
            {"left_branching_f1", "  left branching", percent(2 * left_branching, gold + binary)},
            {"best_binary_f1", "  best binary trees", percent(2 * gold, gold + binary)}};
  }
};

}  // namespace

std::vector<ScoreColumn> score_unlabelled(const Alignment& pairs, int cutoff) {
  SpanCounts all;
  SpanCounts short_ones;
  for (const auto& [gold, test] : pairs) {
    const std::vector<int> tokens = spoken_tokens(*gold);
    const auto expected = spans_among(gold->tree, tokens);
    const auto found = spans_among(test->tree, tokens);
    all.add(expected, found, size_of(tokens));
    if (!tokens.empty() && size_of(tokens) <= cutoff) short_ones.add(expected, found, size_of(tokens));
  }
  return {{nullptr, "all", all.figures(), {2 * all.matched, all.gold + all.test}},
          {"short", fmt::format("<= {} words", cutoff), short_ones.figures(), {}, cutoff}};
}

}  // namespace graft::core
