#include "induction/dmv/dmv_grammar.h"

#include <cfloat>

namespace graft::core {

void DmvGrammar::validate(const SplitHead& layout) const {
  require_valid(size_of(rule_probabilities) == layout.rule_count() && all_within(rule_probabilities, 0, 1),
                "rule probabilities");
  for (const Table<float>* shares : {&stops, &base_shares})
    require_valid(size_of(*shares) == layout.symbol_count() && all_within(*shares, 0, 1),
                  "base distribution");
  require_valid(totals.size() == stops.size() && all_within(totals, 0, FLT_MAX), "totals");
  require_valid(firsts.size() == rules.size() && seconds.size() == rules.size() &&
                    weights.size() == rules.size() && all_within(rules, 0, layout.rule_count() - 1) &&
                    all_within(weights, 0, 1),
                "fragments");
  for (int body = 0; body < size_of(rules); ++body) {
    const auto fits = [&](int part, int symbol) {
      return part == frontier(0) || (part >= 0 && part < body && layout.rule(rules[part]).parent == symbol);
    };
    const SplitHead::Rule rule = layout.rule(rules[body]);
    require_valid(fits(firsts[body], rule.first) && fits(seconds[body], rule.second), "fragment parts");
  }
}

void DmvBodyIndex::add(int rule, int first, int second) {
  const auto slot_of = [&](int part) { return is_frontier(part) ? kFrontierSlot : slots_[part]; };
  std::vector<int>& siblings = by_symbol_[layout_.rule(rule).parent];
  by_rule_[rule].push_back({slot_of(first), slot_of(second), kFirstBodySlot + size_of(siblings)});
  siblings.push_back(size());
  slots_.push_back(by_rule_[rule].back().slot);
}

void DmvBodyIndex::clear() {
  for (std::vector<Match>& matches : by_rule_) matches.clear();
  for (std::vector<int>& bodies : by_symbol_) bodies.clear();
  slots_.clear();
}

}  // namespace graft::core
