#include "decode/constituents.h"

#include "base/interner.h"

namespace graft::core {
namespace {

// Calls `visit(edge, {symbol, begin, end, copy})`, where a label that a unary chain repeats has copies from 0
// up.
template <class Visit>
void for_each_constituent(const Skeleton& skeleton, const Forest& forest, Visit&& visit) {
  std::vector<int> labels;
  for (const Forest::Node& node : forest.nodes) {
    for (int edge = node.first_edge; edge < node.last_edge; ++edge) {
      const int rule = forest.edges[edge].rule;
      if (rule == Forest::kNoRule || skeleton.is_intermediate(node.symbol)) continue;
      labels.clear();
      const auto add = [&](int symbol) {
        visit(edge, {symbol, node.begin, node.end, static_cast<int>(std::ranges::count(labels, symbol))});
        labels.push_back(symbol);
      };
      if (rule != Forest::kWord && skeleton.is_unary(rule)) {
        labels.push_back(skeleton.rights[rule]);
        const gsl::span<const int> chain = skeleton.chain(rule);
        std::for_each(chain.rbegin(), chain.rend(), add);
      }
      if (node.symbol != kRootSymbol) add(node.symbol);
    }
  }
}

}  // namespace

std::vector<float> expected_constituents(const Skeleton& skeleton, const Forest& forest,
                                         gsl::span<const float> posteriors, float cost) {
  Interner<4> constituents;
  std::vector<float> sums;
  for_each_constituent(skeleton, forest, [&](int edge, const Interner<4>::Key& constituent) {
    const int id = constituents.intern(constituent);
    sums.resize(constituents.size());
    sums[id] += posteriors[edge];
  });
  std::vector<float> scores(forest.edges.size());
  for_each_constituent(skeleton, forest, [&](int edge, const Interner<4>::Key& constituent) {
    scores[edge] += sums[constituents.find(constituent)] - (skeleton.is_tag(constituent[0]) ? 0 : cost);
  });
  return scores;
}

}  // namespace graft::core
