#include "decode/fragment_ranks.h"

namespace graft::core {

FragmentRanks::FragmentRanks(const Skeleton& skeleton, const Lexicon& lexicon, const Refinement& grammar)
    : entry_counts_(lexicon.entry_counts()), weights_(grammar.layout.state_starts.back()) {
  const StateLayout& layout = grammar.layout;
  for (int index = 0; index < skeleton.rule_count() + lexicon.entry_count(); ++index) {
    const int symbol = production(skeleton, lexicon, index).parent;
    for (int state = 0; state < layout.states[symbol]; ++state) {
      std::vector<float>& list = weights_[layout.state_starts[symbol] + state];
      if (index >= skeleton.rule_count()) {
        list.push_back(word_weight(grammar, index - skeleton.rule_count(), state));
        continue;
      }
      const float* row = &grammar.weights[layout.weight_starts[index] + state * layout.columns(index)];
      list.insert(list.end(), row, row + layout.columns(index));
    }
  }
  const Fragments& fragments = grammar.fragments;
  for (int node = 0; node < fragments.size(); ++node) {
    const int first = layout.state_starts[production(skeleton, lexicon, fragments.productions[node]).parent];
    for (int root = fragments.root_starts[node]; root < fragments.root_starts[node + 1]; ++root)
      weights_[first + fragments.root_states[root]].push_back(fragments.root_weights[root]);
  }
  for (std::vector<float>& list : weights_) {
    std::ranges::sort(list, std::greater());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    list.shrink_to_fit();
  }
}

int FragmentRanks::rank(const ChartInput& input, const Move& move) const {
  const int state = frontier_state(move.part);
  float weight = move.step.weight;
  if (move.step.edge != kNone && input.forest.edges[move.step.edge].rule == Forest::kWord)
    weight = word_weight(input.grammar,
                         input.lattice.readings[input.forest.edges[move.step.edge].right].entry, state);
  const std::vector<float>& list =
      weights_[input.grammar.layout.state_starts[input.forest.nodes[move.node].symbol] + state];
  return 1 + static_cast<int>(std::ranges::lower_bound(list, weight, std::greater()) - list.begin());
}

}  // namespace graft::core
