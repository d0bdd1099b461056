#include "constituency/decode/fragment_ranks.h"

namespace graft::core {

FragmentRanks::FragmentRanks(const CoarseGrammar& coarse, const Lexicon& lexicon,
                             const LatentGrammar& grammar)
    : entry_counts_(lexicon.entry_counts()), weights_(grammar.layout.subsymbol_starts.back()) {
  const SubsymbolLayout& layout = grammar.layout;
  for (int index = 0; index < coarse.rule_count() + lexicon.entry_count(); ++index) {
    const int symbol = production(coarse, lexicon, index).parent;
    for (int subsymbol = 0; subsymbol < layout.subsymbols[symbol]; ++subsymbol) {
      std::vector<float>& list = weights_[layout.subsymbol_starts[symbol] + subsymbol];
      if (index >= coarse.rule_count()) {
        list.push_back(word_weight(grammar, index - coarse.rule_count(), subsymbol));
        continue;
      }
      const float* row = &grammar.weights[layout.weight_starts[index] + subsymbol * layout.columns(index)];
      list.insert(list.end(), row, row + layout.columns(index));
    }
  }
  const Fragments& fragments = grammar.fragments;
  for (int node = 0; node < fragments.size(); ++node) {
    const int first =
        layout.subsymbol_starts[production(coarse, lexicon, fragments.productions[node]).parent];
    for (int root = fragments.root_starts[node]; root < fragments.root_starts[node + 1]; ++root)
      weights_[first + fragments.root_subsymbols[root]].push_back(fragments.root_weights[root]);
  }
  for (std::vector<float>& list : weights_) {
    std::ranges::sort(list, std::greater());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    list.shrink_to_fit();
  }
}

int FragmentRanks::rank(const ChartInput& input, const Move& move) const {
  const int subsymbol = frontier_subsymbol(move.part);
  float weight = move.step.weight;
  if (move.step.edge != kNone && input.forest.edges[move.step.edge].rule == Forest::kWord)
    weight = word_weight(input.grammar,
                         input.lattice.readings[input.forest.edges[move.step.edge].right].entry, subsymbol);
  const std::vector<float>& list =
      weights_[input.grammar.layout.subsymbol_starts[input.forest.nodes[move.node].symbol] + subsymbol];
  return 1 + static_cast<int>(std::ranges::lower_bound(list, weight, std::greater()) - list.begin());
}

}  // namespace graft::core
