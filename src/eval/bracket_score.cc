#include "eval/bracket_score.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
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

  std::pair<int, int> span() const { return {begin, end}; }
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

// By word, whether it is scored, which its tag decides.
std::vector<bool> find_scored(const std::vector<ScoredWord>& words, const ScoringRules& rules) {
  std::vector<bool> is_scored(words.size());
  for (size_t i = 0; i < words.size(); ++i) is_scored[i] = !rules.deleted.contains(words[i].tag);
  return is_scored;
}

// An apostrophe may be a quotation mark in one tree and a possessive in the other. Where that makes their
// lengths differ, EVALB scores it in both, if both tags are among its QUOTE_LABELs. The two are paired by the
// number of scored words before them.
void restore_quotes(const std::array<const std::vector<ScoredWord>*, 2>& words,
                    std::array<std::vector<bool>, 2>& is_scored, const ScoringRules& rules) {
  if (std::ranges::count(is_scored[0], true) == std::ranges::count(is_scored[1], true)) return;
  const auto is_quote = [&](const ScoredWord& word) {
    return (word.text == "'" || word.text == "\"" || word.text == "/") && rules.quote_tags.contains(word.tag);
  };
  for (std::array<size_t, 2> next{};; ++next[0], ++next[1]) {
    // On each side, the next scored word, and the first quote among the unscored words before it.
    std::array<size_t, 2> dropped_quote{SIZE_MAX, SIZE_MAX};
    for (const int side : {0, 1}) {
      for (size_t& at = next[side]; at < words[side]->size() && !is_scored[side][at]; ++at) {
        if (is_quote((*words[side])[at])) dropped_quote[side] = std::min(dropped_quote[side], at);
      }
    }
    const auto has_scored_quote = [&](int side) {
      return next[side] < words[side]->size() && is_quote((*words[side])[next[side]]);
    };
    for (const int side : {0, 1}) {
      if (dropped_quote[side] == SIZE_MAX || !has_scored_quote(1 - side)) continue;
      is_scored[side][next[side] = dropped_quote[side]] = true;
      break;
    }
    if (next[0] == words[0]->size() || next[1] == words[1]->size()) return;
  }
}

// A tree's words and brackets, without the words that are not scored.
struct Scored {
  Scored(const Sentence& sentence, const std::vector<bool>& is_scored, const ScoringRules& rules) {
    const std::vector<ScoredWord> all = words_of(sentence);
    std::vector<int> positions{0};
    for (size_t i = 0; i < all.size(); ++i) {
      if (is_scored[i]) words.push_back(all[i]);
      positions.push_back(size_of(words));
    }
    for (int index = 1; index < sentence.tree.size(); ++index) {
      const Tree::Node& node = sentence.tree.nodes[index];
      const std::string_view category = without_function_tags(node.label);
      const auto is_deleted = [&](const std::string& label) { return rules.labels.match(category, label); };
      if (sentence.tree.is_tag(index) || positions[node.begin] == positions[node.end] ||
          std::ranges::any_of(rules.deleted, is_deleted))
        continue;
      const std::string_view label = rules.keeps_function_tags ? node.label : category;
      brackets.push_back({positions[node.begin], positions[node.end], rules.labelled ? label : ""});
    }
    std::ranges::stable_sort(brackets, {}, &Bracket::span);
  }

  std::vector<ScoredWord> words;
  std::vector<Bracket> brackets;  // by span, and from the top down within one
};

// The gold brackets that have a partner. Each takes the first free one of its span whose label matches.
std::vector<Bracket> match_brackets(const Scored& gold, const Scored& test, const ScoringRules& rules) {
  const auto match = [&](std::string_view a, std::string_view b) {
    const std::string_view first = without_function_tags(a), second = without_function_tags(b);
    return rules.labels.match(first, second) && a.substr(first.size()) == b.substr(second.size());
  };
  std::vector<Bracket> matched;
  std::vector<bool> is_taken(test.brackets.size());
  for (const Bracket& bracket : gold.brackets) {
    auto other = std::ranges::lower_bound(test.brackets, bracket.span(), {}, &Bracket::span);
    for (; other != test.brackets.end() && other->span() == bracket.span(); ++other) {
      if (is_taken[other - test.brackets.begin()] || !match(bracket.label, other->label)) continue;
      is_taken[other - test.brackets.begin()] = true;
      matched.push_back(bracket);
      break;
    }
  }
  return matched;
}

std::string find_mismatch(const std::vector<ScoredWord>& gold, const std::vector<ScoredWord>& test,
                          const ScoringRules& rules) {
  for (size_t i = 0; i < std::min(gold.size(), test.size()); ++i) {
    if (rules.words.match(gold[i].text, test[i].text)) continue;
    if (!rules.as_evalb && canonical_spelling(gold[i].text) == canonical_spelling(test[i].text)) continue;
    return fmt::format("word {} is '{}' in the gold tree and '{}' in the test tree", i + 1,
                       excerpt(gold[i].text), excerpt(test[i].text));
  }
  if (gold.size() == test.size()) return "";
  return fmt::format("the gold tree has {} words and the test tree {}", gold.size(), test.size());
}

void compare(const Scored& gold, const Scored& test, const ScoringRules& rules, BracketScore& score,
             LabelCounts* by_label) {
  const std::vector<Bracket> matched = match_brackets(gold, test, rules);
  if (by_label != nullptr) {
    for (const Bracket& bracket : gold.brackets)
      ++(*by_label)[std::string(rules.labels.representative(bracket.label))].gold;
    for (const Bracket& bracket : test.brackets)
      ++(*by_label)[std::string(rules.labels.representative(bracket.label))].test;
    for (const Bracket& bracket : matched)
      ++(*by_label)[std::string(rules.labels.representative(bracket.label))].matched;
  }
  score.scored = 1;
  score.gold_brackets = size_of(gold.brackets);
  score.test_brackets = size_of(test.brackets);
  score.matched_brackets = size_of(matched);
  score.words = size_of(gold.words);
  if (score.failed != 0) return;
  score.exact = matched.size() == gold.brackets.size() && matched.size() == test.brackets.size() ? 1 : 0;
  score.crossing_brackets = std::ranges::count_if(test.brackets, [&](const Bracket& bracket) {
    return std::ranges::any_of(gold.brackets, [&](const Bracket& other) { return bracket.crosses(other); });
  });
  score.without_crossing = score.crossing_brackets == 0 ? 1 : 0;
  score.with_two_crossing_at_most = score.crossing_brackets <= 2 ? 1 : 0;
  for (size_t i = 0; i < test.words.size(); ++i) {
    if (rules.labels.match(gold.words[i].tag, test.words[i].tag)) ++score.correct_tags;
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

  std::array is_scored{find_scored(gold_words, rules),
                       find_scored(rules.as_evalb ? test_words : gold_words, rules)};
  if (rules.as_evalb) restore_quotes({&gold_words, &test_words}, is_scored, rules);
  const Scored expected(gold, is_scored[0], rules);
  const Scored found(test, is_scored[1], rules);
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
