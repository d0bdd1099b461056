#include "induction/dmv/dmv_average.h"

#include "hypergraph/fragment_graph.h"

namespace graft::core {

void DmvAverage::add(const DmvModel& model) {
  ++samples_;
  std::vector<int> numbers;
  const auto own = [&](int part) { return is_frontier(part) ? part : numbers[part]; };
  for (int body = 0; body < model.bodies().size(); ++body) {
    const auto& [rule, first, second] = model.bodies()[body];
    numbers.push_back(bodies_.intern({rule, own(first), own(second)}));
    by_body_.resize(bodies_.size());
    by_body_[numbers.back()] += model.weight(layout_.rule(rule).parent, body);
  }
  for (int symbol = 0; symbol < layout_.symbol_count(); ++symbol) {
    by_symbol_[symbol].stop += model.stop(symbol);
    by_symbol_[symbol].base_share += model.base_share(symbol);
    by_symbol_[symbol].total += model.total(symbol);
    for (int rule = layout_.first_rule(symbol); rule < layout_.first_rule(symbol + 1); ++rule)
      by_rule_[rule] += model.rule_probability(symbol, rule);
  }
}

DmvGrammar DmvAverage::grammar(double least_count) const {
  const auto mean = [&](double sum) { return static_cast<float>(std::min(1.0, sum / samples_)); };
  std::vector<SymbolSums> by_symbol = by_symbol_;
  std::vector<bool> is_kept(bodies_.size());
  for (int body = 0; body < bodies_.size(); ++body) {
    SymbolSums& sums = by_symbol[layout_.rule(bodies_[body][0]).parent];
    is_kept[body] = by_body_[body] > 0 && mean(by_body_[body]) * sums.total / samples_ >= least_count;
    if (!is_kept[body]) sums.base_share += by_body_[body];
  }
  Bodies bodies = bodies_;
  const std::vector<int> numbers = keep_bodies(bodies, is_kept);
  std::vector<int> rules, firsts, seconds;
  std::vector<float> weights, probabilities(by_rule_.size()), stops, base_shares, totals;
  for (int body = 0; body < bodies_.size(); ++body) {
    if (numbers[body] == kNone) continue;
    rules.push_back(bodies[numbers[body]][0]);
    firsts.push_back(bodies[numbers[body]][1]);
    seconds.push_back(bodies[numbers[body]][2]);
    weights.push_back(is_kept[body] ? mean(by_body_[body]) : 0);
  }
  std::ranges::transform(by_rule_, probabilities.begin(), mean);
  for (const SymbolSums& sums : by_symbol) {
    stops.push_back(mean(sums.stop));
    base_shares.push_back(mean(sums.base_share));
    totals.push_back(static_cast<float>(sums.total / samples_));
  }
  return {std::move(probabilities), std::move(stops),  std::move(base_shares), std::move(totals),
          std::move(rules),         std::move(firsts), std::move(seconds),     std::move(weights)};
}

}  // namespace graft::core
