#include "eval/bracket_score.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "base/strings.h"
#include "syntax/clean.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// EVALB has no room for more, and counts a longer sentence as an error.
constexpr int kMostEvalbWords = 200;

struct Bracket {
  int begin;
  int end;
  std::string_view label;

  auto operator<=>(const Bracket&) const = default;
  bool crosses(const Bracket& other) const {
    return (begin < other.begin && other.begin < end && end < other.end) ||
           (other.begin < begin && begin < other.end && other.end < end);
  }
};

struct ScoredWord {
  std::string_view text;
  std::string_view tag;
};

std::vector<ScoredWord> words_of(const Sentence& sentence) {
  std::vector<ScoredWord> words;
  for (int node = 0; node < sentence.tree.size(); ++node) {
    if (sentence.tree.is_tag(node))
      words.push_back(
          {sentence.words[sentence.tree.nodes[node].begin].form, sentence.tree.nodes[node].label});
  }
  return words;
}

// A tree's words and brackets, without the words that are not scored. The tags in `deciding`, one for each
// word, say which those are.
struct Scored {
  Scored(const Sentence& sentence, const std::vector<ScoredWord>& deciding, const ScoringRules& rules) {
    const std::vector<ScoredWord> all = words_of(sentence);
    std::vector<int> positions{0};
    for (size_t i = 0; i < all.size(); ++i) {
      if (!rules.deleted.contains(deciding[i].tag)) words.push_back(all[i]);
      positions.push_back(size_of(words));
    }
    for (int index = 1; index < sentence.tree.size(); ++index) {
      const Tree::Node& node = sentence.tree.nodes[index];
      const std::string_view label = without_function_tags(node.label);
      if (sentence.tree.is_tag(index) || positions[node.begin] == positions[node.end] ||
          rules.deleted.contains(label))
        continue;
      brackets.push_back({positions[node.begin], positions[node.end],
                          rules.labelled ? rules.labels.representative(label) : ""});
    }
    std::ranges::sort(brackets);
  }

  std::vector<ScoredWord> words;
  std::vector<Bracket> brackets;
};

std::string find_mismatch(const std::vector<ScoredWord>& gold, const std::vector<ScoredWord>& test,
                          const ScoringRules& rules) {
  for (size_t i = 0; i < std::min(gold.size(), test.size()); ++i) {
    if (rules.words.representative(gold[i].text) == rules.words.representative(test[i].text)) continue;
    if (!rules.as_evalb && canonical_spelling(gold[i].text) == canonical_spelling(test[i].text)) continue;
    return fmt::format("word {} is '{}' in the gold tree and '{}' in the test tree", i + 1,
                       excerpt(gold[i].text), excerpt(test[i].text));
  }
  if (gold.size() == test.size()) return "";
  return fmt::format("the gold tree has {} words and the test tree {}", gold.size(), test.size());
}

void compare(const Scored& gold, const Scored& test, const ScoringRules& rules, BracketScore& score,
             LabelCounts* by_label) {
  std::vector<Bracket> matched;
  std::ranges::set_intersection(gold.brackets, test.brackets, std::back_inserter(matched));
  if (by_label != nullptr) {
    for (const Bracket& bracket : gold.brackets) ++(*by_label)[std::string(bracket.label)].gold;
    for (const Bracket& bracket : test.brackets) ++(*by_label)[std::string(bracket.label)].test;
    for (const Bracket& bracket : matched) ++(*by_label)[std::string(bracket.label)].matched;
  }
  score.scored = 1;
  score.gold_brackets = size_of(gold.brackets);
  score.test_brackets = size_of(test.brackets);
  score.matched_brackets = size_of(matched);
  score.words = size_of(gold.words);
  if (score.failed != 0) return;
  score.exact = gold.brackets == test.brackets ? 1 : 0;
  score.crossing_brackets = std::ranges::count_if(test.brackets, [&](const Bracket& bracket) {
    return std::ranges::any_of(gold.brackets, [&](const Bracket& other) { return bracket.crosses(other); });
  });
  score.without_crossing = score.crossing_brackets == 0 ? 1 : 0;
  score.with_two_crossing_at_most = score.crossing_brackets <= 2 ? 1 : 0;
  for (size_t i = 0; i < test.words.size(); ++i) {
    if (rules.labels.representative(gold.words[i].tag) == rules.labels.representative(test.words[i].tag))
      ++score.correct_tags;
  }
}

}  // namespace

BracketScore& BracketScore::operator+=(const BracketScore& other) {
  using Self = BracketScore;
  for (const auto count :
       {&Self::sentences, &Self::scored, &Self::failed, &Self::mismatched, &Self::gold_brackets,
        &Self::test_brackets, &Self::matched_brackets, &Self::exact, &Self::crossing_brackets,
        &Self::without_crossing, &Self::with_two_crossing_at_most, &Self::words, &Self::correct_tags}) {
    this->*count += other.*count;
  }
  return *this;
}

std::string find_mismatch(const Sentence& gold, const Sentence& test) {
  return find_mismatch(words_of(gold), words_of(test), {});
}

SentenceScore score_brackets(const Sentence& gold, const Sentence& test, const ScoringRules& rules,
                             LabelCounts* by_label) {
  const std::vector<ScoredWord> gold_words = words_of(gold);
  const std::vector<ScoredWord> test_words = words_of(test);
  SentenceScore result{.score = {.sentences = 1}};
  for (const ScoredWord& word : gold_words)
    result.length += rules.deleted_for_length.contains(word.tag) ? 0 : 1;

  const Scored expected(gold, gold_words, rules);
  const Scored found(test, rules.as_evalb ? test_words : gold_words, rules);
  result.score.failed = (rules.as_evalb ? found.words.empty() : test_words.empty()) ? 1 : 0;
  if (rules.as_evalb && result.score.failed != 0) return result;
  if (rules.as_evalb && (size_of(expected.words) > kMostEvalbWords ||
                         !find_mismatch(expected.words, found.words, rules).empty())) {
    result.score.mismatched = 1;
    return result;
  }
  compare(expected, found, rules, result.score, by_label);
  return result;
}

}  // namespace graft::core
