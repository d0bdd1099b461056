#include "constituency/grammar/effective.h"

#include <numeric>

namespace graft::core {
namespace {

constexpr double kLeastEffective = 1e-6;

std::vector<int> used_subsymbols(const LatentGrammar& grammar, int symbol) {
  const float* totals = &grammar.totals[grammar.layout.subsymbol_starts[symbol]];
  const double total = std::reduce(totals, totals + grammar.layout.subsymbols[symbol], 0.0);
  std::vector<int> used;
  for (int subsymbol = 0; subsymbol < grammar.layout.subsymbols[symbol]; ++subsymbol) {
    if (totals[subsymbol] >= kLeastEffective * total) used.push_back(subsymbol);
  }
  return used;
}

}  // namespace

int count_used_subsymbols(const LatentGrammar& grammar, int symbol) {
  return size_of(used_subsymbols(grammar, symbol));
}

int64_t count_effective_rules(const CoarseGrammar& coarse, const LatentGrammar& grammar) {
  int64_t count = 0;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const int columns = grammar.layout.columns(rule);
    for (const int subsymbol : used_subsymbols(grammar, coarse.parents[rule])) {
      const float* row = &grammar.weights[grammar.layout.weight_starts[rule] + subsymbol * columns];
      count += std::count_if(row, row + columns, [](float weight) { return weight >= kLeastEffective; });
    }
  }
  return count;
}

}  // namespace graft::core
