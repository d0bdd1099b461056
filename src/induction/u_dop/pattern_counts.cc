#include "induction/u_dop/pattern_counts.h"

#include <cfloat>
#include <numeric>

namespace graft::core {

UDopGrammar weigh_patterns(Trie patterns, std::array<std::vector<double>, 2> counts, int terminals,
                           float rule_share) {
  UDopGrammar grammar{.patterns = std::move(patterns), .rule_share = rule_share};
  for (const int root : {0, 1}) {
    const std::vector<double> own = std::move(counts[root]);
    const double total = std::accumulate(own.begin(), own.end(), 0.0);
    std::vector<float> weights(own.size());
    std::ranges::transform(own, weights.begin(),
                           [&](double count) { return count > 0 ? static_cast<float>(count / total) : 0; });
    grammar.weights[root] = std::move(weights);
    grammar.totals[root] = static_cast<float>(std::min(total, double{FLT_MAX}));
  }
  grammar.index(terminals);
  return grammar;
}

UDopGrammar compile_patterns(const PatternCounts& counts, int terminals, float rule_share) {
  std::vector<const std::vector<int>*> spellings;
  for (const auto& item : counts) spellings.push_back(&item.first);
  std::vector<int> nodes;
  const Trie patterns = Trie::from(spellings, nodes);
  std::array<std::vector<double>, 2> by_node;
  for (const int root : {0, 1}) {
    by_node[root].resize(patterns.size());
    auto node = nodes.begin();
    for (const auto& item : counts) by_node[root][*node++] = item.second[root];
  }
  return weigh_patterns(patterns, std::move(by_node), terminals, rule_share);
}

}  // namespace graft::core
