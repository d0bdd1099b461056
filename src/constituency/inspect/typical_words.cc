#include "constituency/inspect/typical_words.h"

#include <fmt/format.h>

#include "constituency/grammar/elementary_trees.h"
#include "tag/typical_words.h"

namespace graft::core {

Value typical_words(const Grammar& grammar, int count) {
  constexpr int kDeepestPhrase = 8;
  const CoarseGrammar& coarse = grammar.coarse;
  const Lexicon& lexicon = grammar.lexicon;
  const LatentGrammar& member = grammar.members[0];
  const Table<int>& starts = member.layout.subsymbol_starts;
  std::vector<WeighedWords> by_subsymbol(starts.back());
  for (int item = 0; item < lexicon.words.item_count(); ++item) {
    const int tag = lexicon.words.tags[item];
    const float* favours = &member.emissions[member.layout.entry_starts[lexicon.word_entries[item]]];
    for (int subsymbol = starts[coarse.first_tag + tag]; subsymbol < starts[coarse.first_tag + tag + 1];
         ++subsymbol)
      by_subsymbol[subsymbol].emplace_back(*favours++ * lexicon.words.values[item] / lexicon.tag_counts[tag],
                                           lexicon.words.key_of(item));
  }
  std::vector<std::string> texts(by_subsymbol.size());
  std::vector<std::pair<double, std::string>> best(by_subsymbol.size());
  for (size_t subsymbol = 0; subsymbol < by_subsymbol.size(); ++subsymbol) {
    texts[subsymbol] = join_heaviest(by_subsymbol[subsymbol], count);
    if (!by_subsymbol[subsymbol].empty()) best[subsymbol] = by_subsymbol[subsymbol][0];
  }
  for (int depth = 0; depth < kDeepestPhrase; ++depth) {
    const auto below = best;
    for_each_elementary_tree(grammar, member, [&](const ElementaryTree& tree) {
      if (tree.size > 1 || tree.production >= coarse.rule_count()) return;
      const auto& right = below[starts[coarse.rights[tree.production]] + frontier_subsymbol(tree.right)];
      const auto* left = coarse.is_unary(tree.production)
                             ? nullptr
                             : &below[starts[coarse.lefts[tree.production]] + frontier_subsymbol(tree.left)];
      const double probability = tree.probability * right.first * (left == nullptr ? 1 : left->first);
      auto& own = best[starts[tree.symbol] + tree.subsymbol];
      if (probability > own.first)
        own = {probability, (left == nullptr ? "" : left->second + " ") + right.second};
    });
  }
  Value result = Value::Members();
  for (int symbol = kRootSymbol + 1; symbol < coarse.symbol_count(); ++symbol) {
    for (int subsymbol = 0; subsymbol < member.layout.subsymbols[symbol] && !coarse.is_intermediate(symbol);
         ++subsymbol) {
      const std::string& text =
          coarse.is_tag(symbol) ? texts[starts[symbol] + subsymbol] : best[starts[symbol] + subsymbol].second;
      const std::string label(coarse.labels[symbol]);
      if (!text.empty())
        result[member.layout.subsymbols[symbol] == 1 ? label : fmt::format("{}_{}", label, subsymbol)] = text;
    }
  }
  return result;
}

}  // namespace graft::core
