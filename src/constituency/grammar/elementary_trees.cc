#include "constituency/grammar/elementary_trees.h"

namespace graft::core {
namespace {

using Offer = std::function<void(const ElementaryTree&)>;

void offer_rules_and_words(const Grammar& grammar, const LatentGrammar& member, const Offer& offer) {
  const CoarseGrammar& coarse = grammar.coarse;
  const Lexicon& lexicon = grammar.lexicon;
  const SubsymbolLayout& layout = member.layout;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const float* weight = &member.weights[layout.weight_starts[rule]];
    for (int subsymbol = 0; subsymbol < layout.subsymbols[coarse.parents[rule]]; ++subsymbol) {
      for (int column = layout.column_starts[rule]; column < layout.column_starts[rule + 1]; ++column) {
        offer({coarse.parents[rule], subsymbol, rule, frontier(layout.left_subsymbols[column]),
               frontier(layout.right_subsymbols[column]), 1, *weight++});
      }
    }
  }
  const std::vector<double> entry_counts = lexicon.entry_counts();
  for (int entry = 0; entry < lexicon.entry_count(); ++entry) {
    const int tag = lexicon.entry_tags[entry];
    for (int subsymbol = 0; subsymbol < layout.subsymbols[coarse.first_tag + tag]; ++subsymbol) {
      offer({coarse.first_tag + tag, subsymbol, coarse.rule_count() + entry, frontier(0), frontier(0), 1,
             member.emissions[layout.entry_starts[entry] + subsymbol] * entry_counts[entry] /
                 lexicon.tag_counts[tag]});
    }
  }
}

void offer_fragments(const Grammar& grammar, const Fragments& fragments, const Offer& offer) {
  constexpr int kLargestSize = 1 << 20;
  std::vector<int> sizes;
  for (int node = 0; node < fragments.size(); ++node) {
    const int left = fragments.lefts[node];
    const int right = fragments.rights[node];
    sizes.push_back(std::min(
        kLargestSize, 1 + (is_frontier(left) ? 0 : sizes[left]) + (is_frontier(right) ? 0 : sizes[right])));
    const int symbol = production(grammar.coarse, grammar.lexicon, fragments.productions[node]).parent;
    for (int root = fragments.root_starts[node]; root < fragments.root_starts[node + 1]; ++root) {
      offer({symbol, fragments.root_subsymbols[root], fragments.productions[node], left, right, sizes.back(),
             fragments.root_weights[root]});
    }
  }
}

}  // namespace

void for_each_elementary_tree(const Grammar& grammar, const LatentGrammar& member, const Offer& visit) {
  offer_rules_and_words(grammar, member, visit);
  offer_fragments(grammar, member.fragments, visit);
}

}  // namespace graft::core
