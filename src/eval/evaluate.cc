#include "eval/evaluate.h"

#include <nlohmann/json.hpp>
#include <numeric>

#include "eval/bracket_score.h"

namespace graft::core {
namespace {

using Json = nlohmann::ordered_json;

struct Figure {
  const char* key;
  const char* title;
  Json value;
};

std::vector<Figure> figures_of(const BracketScore& score) {
  const auto share = [&](long sentences) { return BracketScore::percent(sentences, score.scored); };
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
      {"tagging_accuracy", "Tagging accuracy", BracketScore::percent(score.correct_tags, score.words)},
  };
}

std::string cell(const Json& value) {
  return value.is_number_float() ? fmt::format("{:.2f}", value.get<double>()) : value.dump();
}

Report make_report(const BracketScore& all, const BracketScore& short_ones, int short_length) {
  const std::vector<Figure> left = figures_of(all);
  const std::vector<Figure> right = figures_of(short_ones);
  constexpr const char* kRow = "{:<22}{:>10}{:>14}\n";
  std::string text = fmt::format(kRow, "", "all", fmt::format("<= {} words", short_length));
  Json json;
  Json short_json{{"max_words", short_length}};
  for (size_t i = 0; i < left.size(); ++i) {
    json[left[i].key] = left[i].value;
    short_json[right[i].key] = right[i].value;
    text += fmt::format(kRow, left[i].title, cell(left[i].value), cell(right[i].value));
  }
  json["short"] = std::move(short_json);
  return {json.dump(2) + "\n", std::move(text)};
}

}  // namespace

Report evaluate(const Corpus& gold, const Corpus& test, const ScoringRules& rules, const Monitor& monitor) {
  // Where the test file has a line for each gold tree, an empty line is a failed parse.
  std::vector<int> order = test.trees_by_line();
  if (size_of(order) != gold.size() || test.size() >= gold.size()) {
    order.resize(test.size());
    std::iota(order.begin(), order.end(), 0);
  }
  const Tree failed;
  const int shared = std::min(gold.size(), size_of(order));
  const std::string sizes =
      gold.size() == size_of(order)
          ? ""
          : fmt::format("there are {} gold trees and {} test trees", gold.size(), test.size());
  BracketScore all;
  BracketScore short_ones;
  for (int i = 0; i < shared; ++i) {
    monitor.check_cancelled();
    const SentenceScore sentence =
        score_brackets(gold.trees()[i], order[i] < 0 ? failed : test.trees()[order[i]], rules);
    if (!rules.as_evalb && !sentence.mismatch.empty()) {
      fail(Fault::data, "{}: tree {} does not match {}: {}{}{}", test.place(order[i]), i + 1, gold.place(i),
           sentence.mismatch, sizes.empty() ? "" : "; ", sizes);
    }
    all += sentence.score;
    if (sentence.length <= rules.short_length) short_ones += sentence.score;
  }
  if (!sizes.empty())
    fail(Fault::data, "{}: tree {} has no partner: {}", (gold.size() > shared ? gold : test).place(shared),
         shared + 1, sizes);
  if (shared == 0) fail(Fault::data, "there are no trees to score");
  if (all.mismatched > rules.most_errors) {
    monitor.warn(fmt::format(
        "{} sentences were dropped for having other words; EVALB would have stopped at its MAX_ERROR of {}",
        all.mismatched, rules.most_errors));
  }
  return make_report(all, short_ones, rules.short_length);
}

}  // namespace graft::core
