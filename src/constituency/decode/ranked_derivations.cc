#include "constituency/decode/ranked_derivations.h"

#include <climits>

namespace graft::core {
namespace {

constexpr int kUnreached = INT_MAX;

}  // namespace

RankedDerivations::RankedDerivations(const Steps& steps, StepCost cost)
    : steps_(steps), cost_(std::move(cost)) {
  const ChartInput& input = steps.input();
  input.budget.check_bytes(steps.cell_count() * sizeof(DerivationCost), "the best derivations need");
  cheapest_.assign(steps.cell_count(), {kUnreached});
  for (int node = 0; node <= input.forest.root(); ++node) {
    input.budget.check_time(node);
    steps.for_each(node, Steps::kEveryPart, [&](int part, const Step& step) {
      DerivationCost& cheapest = cheapest_[steps.cell(node, part)];
      cheapest = std::min(cheapest, total_cost({node, part, step}).value_or(cheapest));
    });
  }
  const DerivationCost whole = cheapest_[steps.cell(input.forest.root(), frontier(0))];
  if (whole.fragments != kUnreached) candidates_.push({whole, kNone, 0, 0});
}

std::optional<DerivationCost> RankedDerivations::total_cost(const Move& move) const {
  DerivationCost total = cost_(move);
  const auto [left, right] = steps_.children(move.node, move.step);
  for (const auto& [child, part] : {std::pair(left, move.step.left), std::pair(right, move.step.right)}) {
    if (child == kNone) continue;
    const DerivationCost& below = cheapest_[steps_.cell(child, part)];
    if (below.fragments == kUnreached) return std::nullopt;
    total = total + below;
  }
  return total;
}

const std::vector<RankedDerivations::Choice>& RankedDerivations::choices(int node, int part) {
  const auto [place, is_new] = choices_.try_emplace(steps_.cell(node, part));
  std::vector<Choice>& list = place->second;
  if (!is_new) return list;
  steps_.for_each(node, part, [&](int, const Step& step) {
    if (const std::optional<DerivationCost> total = total_cost({node, part, step}))
      list.push_back({step, *total});
  });
  std::ranges::stable_sort(list, std::less(), &Choice::total);
  return list;
}

std::optional<std::pair<Derivation, DerivationCost>> RankedDerivations::next() {
  if (candidates_.empty()) return std::nullopt;
  const Candidate chosen = candidates_.top();
  candidates_.pop();
  std::vector<int> ranks;
  Derivation derivation = steps_.follow(steps_.input().forest.root(), [&](int node, int part) {
    const int move = size_of(ranks);
    const int rank =
        move < chosen.move ? ranks_[chosen.earlier][move] : (move == chosen.move ? chosen.rank : 0);
    ranks.push_back(rank);
    const std::vector<Choice>& list = choices(node, part);
    if (move >= chosen.move && rank + 1 < size_of(list))
      candidates_.push(
          {chosen.cost + (list[rank + 1].total - list[rank].total), size_of(ranks_), move, rank + 1});
    return list[rank].step;
  });
  ranks_.push_back(std::move(ranks));
  return std::pair(std::move(derivation), chosen.cost);
}

}  // namespace graft::core
