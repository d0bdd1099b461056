#include "grammar/effective.h"

#include <numeric>

namespace graft::core {
namespace {

constexpr double kLeastEffective = 1e-6;

std::vector<int> used_states(const Refinement& grammar, int symbol) {
  const float* totals = &grammar.totals[grammar.layout.state_starts[symbol]];
  const double total = std::reduce(totals, totals + grammar.layout.states[symbol], 0.0);
  std::vector<int> used;
  for (int state = 0; state < grammar.layout.states[symbol]; ++state) {
    if (totals[state] >= kLeastEffective * total) used.push_back(state);
  }
  return used;
}

}  // namespace

int count_used_states(const Refinement& grammar, int symbol) { return size_of(used_states(grammar, symbol)); }

int64_t count_effective_rules(const Skeleton& skeleton, const Refinement& grammar) {
  int64_t count = 0;
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const int columns = grammar.layout.columns(rule);
    for (const int state : used_states(grammar, skeleton.parents[rule])) {
      const float* row = &grammar.weights[grammar.layout.weight_starts[rule] + state * columns];
      count += std::count_if(row, row + columns, [](float weight) { return weight >= kLeastEffective; });
    }
  }
  return count;
}

}  // namespace graft::core
