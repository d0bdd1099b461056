#include "inspect/typical_words.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "grammar/elementary_trees.h"

namespace graft::core {
namespace {

using WeighedWords = std::vector<std::pair<double, std::string_view>>;

std::string join_heaviest(WeighedWords& words, int count) {
  const auto last = words.begin() + std::min(count, size_of(words));
  std::ranges::partial_sort(words, last, {},
                            [](const auto& word) { return std::pair(-word.first, word.second); });
  std::string text;
  for (auto word = words.begin(); word != last; ++word)
    text += fmt::format("{}{}", text.empty() ? "" : " ", word->second);
  return text;
}

}  // namespace

nlohmann::ordered_json typical_words(const Grammar& grammar, int count) {
  constexpr int kDeepestPhrase = 8;
  const Skeleton& skeleton = grammar.skeleton;
  const Lexicon& lexicon = grammar.lexicon;
  const Refinement& member = grammar.members[0];
  const Table<int>& starts = member.layout.state_starts;
  std::vector<WeighedWords> by_state(starts.back());
  for (int item = 0; item < lexicon.words.item_count(); ++item) {
    const int tag = lexicon.words.tags[item];
    const float* favours = &member.emissions[member.layout.entry_starts[lexicon.word_entries[item]]];
    for (int state = starts[skeleton.first_tag + tag]; state < starts[skeleton.first_tag + tag + 1]; ++state)
      by_state[state].emplace_back(*favours++ * lexicon.words.values[item] / lexicon.tag_counts[tag],
                                   lexicon.words.key_of(item));
  }
  std::vector<std::string> texts(by_state.size());
  std::vector<std::pair<double, std::string>> best(by_state.size());
  for (size_t state = 0; state < by_state.size(); ++state) {
    texts[state] = join_heaviest(by_state[state], count);
    if (!by_state[state].empty()) best[state] = by_state[state][0];
  }
  for (int depth = 0; depth < kDeepestPhrase; ++depth) {
    const auto below = best;
    for_each_elementary_tree(grammar, member, [&](const ElementaryTree& tree) {
      if (tree.size > 1 || tree.production >= skeleton.rule_count()) return;
      const auto& right = below[starts[skeleton.rights[tree.production]] + frontier_state(tree.right)];
      const auto* left = skeleton.is_unary(tree.production)
                             ? nullptr
                             : &below[starts[skeleton.lefts[tree.production]] + frontier_state(tree.left)];
      const double probability = tree.probability * right.first * (left == nullptr ? 1 : left->first);
      auto& own = best[starts[tree.symbol] + tree.state];
      if (probability > own.first)
        own = {probability, (left == nullptr ? "" : left->second + " ") + right.second};
    });
  }
  nlohmann::ordered_json result = nlohmann::ordered_json::object();
  for (int symbol = kRootSymbol + 1; symbol < skeleton.symbol_count(); ++symbol) {
    for (int state = 0; state < member.layout.states[symbol] && !skeleton.is_intermediate(symbol); ++state) {
      const std::string& text =
          skeleton.is_tag(symbol) ? texts[starts[symbol] + state] : best[starts[symbol] + state].second;
      const std::string label(skeleton.labels[symbol]);
      if (!text.empty())
        result[member.layout.states[symbol] == 1 ? label : fmt::format("{}_{}", label, state)] = text;
    }
  }
  return result;
}

nlohmann::ordered_json typical_words(const TagMap& words, const StringTable& tags, int count) {
  std::map<std::string_view, WeighedWords> by_tag;
  for (int item = 0; item < words.item_count(); ++item) {
    if (!words.key_of(item).empty())
      by_tag[tags[words.tags[item]]].emplace_back(words.values[item], words.key_of(item));
  }
  nlohmann::ordered_json result = nlohmann::ordered_json::object();
  for (auto& [tag, own] : by_tag) result[std::string(tag)] = join_heaviest(own, count);
  return result;
}

}  // namespace graft::core
