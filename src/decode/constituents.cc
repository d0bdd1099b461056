#include "decode/constituents.h"

#include "base/interner.h"

namespace graft::core {
namespace {

// Calls `visit(edge, {symbol, begin, end})`.
template <class Visit>
void for_each_constituent(const Skeleton& skeleton, const Forest& forest, Visit&& visit) {
  for (const Forest::Node& node : forest.nodes) {
    for (int edge = node.first_edge; edge < node.last_edge; ++edge) {
      const int rule = forest.edges[edge].rule;
      if (rule == Forest::kNoRule || skeleton.is_intermediate(node.symbol)) continue;
      if (node.symbol != kRootSymbol) visit(edge, {node.symbol, node.begin, node.end});
      if (rule == Forest::kWord) continue;
      for (const int symbol : skeleton.chain(rule)) visit(edge, {symbol, node.begin, node.end});
    }
  }
}

}  // namespace

std::vector<float> expected_constituents(const Skeleton& skeleton, const Forest& forest,
                                         gsl::span<const float> posteriors, float cost) {
  Interner<3> constituents;
  std::vector<float> sums;
  for_each_constituent(skeleton, forest, [&](int edge, const Interner<3>::Key& constituent) {
    const int id = constituents.intern(constituent);
    sums.resize(constituents.size());
    sums[id] += posteriors[edge];
  });
  std::vector<float> scores(forest.edges.size());
  for_each_constituent(skeleton, forest, [&](int edge, const Interner<3>::Key& constituent) {
    scores[edge] += sums[constituents.find(constituent)] - (skeleton.is_tag(constituent[0]) ? 0 : cost);
  });
  return scores;
}

}  // namespace graft::core
