#include "constituency/decode/constituents.h"

namespace graft::core {
namespace {

// Calls `visit(edge, key)` for the edges whose posterior is at least `least`.
template <class Visit>
void for_each_constituent(const CoarseGrammar& coarse, const Forest& forest,
                          gsl::span<const float> posteriors, float least, Visit&& visit) {
  std::vector<int> labels;
  for (const Forest::Node& node : forest.nodes) {
    for (int edge = node.first_edge; edge < node.last_edge; ++edge) {
      const int rule = forest.edges[edge].rule;
      if (posteriors[edge] < least || rule == Forest::kNoRule || coarse.is_intermediate(node.symbol))
        continue;
      labels.clear();
      const auto add = [&](int symbol) {
        visit(edge, {symbol, node.begin, node.end, static_cast<int>(std::ranges::count(labels, symbol))});
        labels.push_back(symbol);
      };
      if (rule != Forest::kWord && coarse.is_unary(rule)) {
        labels.push_back(coarse.rights[rule]);
        const gsl::span<const int> chain = coarse.chain(rule);
        std::for_each(chain.rbegin(), chain.rend(), add);
      }
      if (node.symbol != kRootSymbol) add(node.symbol);
    }
  }
}

}  // namespace

ConstituentPosteriors::ConstituentPosteriors(const CoarseGrammar& coarse, const Forest& forest,
                                             gsl::span<const float> posteriors)
    : coarse_(coarse) {
  constexpr float kNegligible = 1e-6F;
  for_each_constituent(coarse, forest, posteriors, kNegligible, [&](int edge, const Key& constituent) {
    const int id = constituents_.intern(constituent);
    sums_.resize(constituents_.size());
    sums_[id] += posteriors[edge];
  });
}

float ConstituentPosteriors::of(const Key& constituent) const {
  const int id = constituents_.find(constituent);
  return id == Interner<4>::kAbsent ? 0 : std::min(1.0F, sums_[id]);
}

void ConstituentPosteriors::mark(Tree& tree) const {
  tree.nodes[0].confidence = 1;
  for (int index = 1; index < tree.size(); ++index) {
    Tree::Node& node = tree.nodes[index];
    int symbol = tree.is_tag(index) ? coarse_.first_tag : 0;
    while (symbol < coarse_.symbol_count() && coarse_.labels[symbol] != node.label) ++symbol;
    int copy = 0;
    for (int below = index + 1;
         below < node.after && tree.nodes[below].end == node.end && tree.nodes[below].begin == node.begin;
         ++below)
      copy += !tree.is_tag(below) && tree.nodes[below].label == node.label ? 1 : 0;
    node.confidence = of({symbol, node.begin, node.end, copy});
  }
}

std::vector<float> expected_constituents(const CoarseGrammar& coarse, const Forest& forest,
                                         gsl::span<const float> posteriors, float cost) {
  const ConstituentPosteriors sums(coarse, forest, posteriors);
  std::vector<float> scores(forest.edges.size());
  for_each_constituent(coarse, forest, posteriors, 0,
                       [&](int edge, const ConstituentPosteriors::Key& constituent) {
                         scores[edge] += sums.of(constituent) - (coarse.is_tag(constituent[0]) ? 0 : cost);
                       });
  return scores;
}

}  // namespace graft::core
