#include "learn/latent/state_tree.h"

#include <array>

namespace graft::core {
namespace {

// Four states a symbol prune nearly as well as more, and a rule's pairs of them fill one vector.
constexpr int kStageCycle = 2;
constexpr float kStageThreshold = 3e-4F;

}  // namespace

Smoothing smoothing_of(const Options& options) {
  return {.rules = static_cast<float>(options.real("rule-smoothing")),
          .words = static_cast<float>(options.real("word-smoothing")),
          .state_prior = 5,
          .word_prior = 2,
          .class_prior = 40};
}

int cycles_for(int tokens) {
  constexpr auto kLeastTokens = std::to_array({0, 500, 3'000, 15'000, 150'000, 400'000});
  return static_cast<int>(std::ranges::count_if(kLeastTokens, [&](int least) { return tokens >= least; }));
}

double time_share(int done, int cycles) {
  constexpr double kCostGrowth = 2;
  return (std::pow(kCostGrowth, done) - 1) / (std::pow(kCostGrowth, cycles) - 1);
}

ByState<int> StateTree::merge(const ByState<double>& losses, double share) {
  std::vector<std::tuple<double, int, int>> splits;
  ByState<bool> is_merged;
  for (int symbol = 0; symbol < size_of(losses); ++symbol) {
    is_merged.emplace_back(losses[symbol].size());
    for (int state = 0; state < size_of(losses[symbol]); ++state)
      splits.emplace_back(losses[symbol][state], symbol, state);
  }
  std::ranges::sort(splits);
  splits.resize(static_cast<size_t>(size_of(splits) * share));
  for (const auto& [loss, symbol, state] : splits) is_merged[symbol][state] = true;

  ByState<int> groups(losses.size());
  ByState<int>& parents = parents_.emplace_back(losses.size());
  for (int symbol = 0; symbol < size_of(losses); ++symbol) {
    for (int state = 0; state < std::max(1, 2 * size_of(losses[symbol]));
         ++state) {  // the root is never split
      if (state % 2 == 0 || !is_merged[symbol][state / 2]) parents[symbol].push_back(state / 2);
      groups[symbol].push_back(size_of(parents[symbol]) - 1);
    }
  }
  return groups;
}

Grammar StateTree::cascade(const TrainingSet& data, const StateCounts& counts, const Smoothing& smoothing,
                           Refinement member) const {
  Grammar grammar = data.grammar_with(std::move(member));
  if (cycles() <= kStageCycle) return grammar;
  StateCounts projected = counts;
  for (int cycle = cycles() - 1; cycle >= kStageCycle; --cycle)
    projected = merge_states(data, projected, parents_[cycle]);
  grammar.stages.push_back({estimate(data, projected, smoothing), kStageThreshold});
  return grammar;
}

}  // namespace graft::core
