#include "constituency/methods/latent/subsymbol_tree.h"

#include <array>

namespace graft::core {
namespace {

// Four subsymbols for each symbol prune nearly as well as more, and a rule's pairs of them fill one SIMD
// vector.
constexpr int kPruningCycle = 2;
constexpr float kPruningThreshold = 3e-4F;

}  // namespace

int cycles_for(int tokens) {
  constexpr auto kLeastTokens = std::to_array({0, 500, 3'000, 15'000, 150'000, 400'000});
  return static_cast<int>(std::ranges::count_if(kLeastTokens, [&](int least) { return tokens >= least; }));
}

double time_share(int done, int cycles) {
  constexpr double kCostGrowth = 2;
  return (std::pow(kCostGrowth, done) - 1) / (std::pow(kCostGrowth, cycles) - 1);
}

BySubsymbol<int> SubsymbolTree::merge(const BySubsymbol<double>& losses, double share) {
  std::vector<std::tuple<double, int, int>> splits;
  BySubsymbol<bool> is_merged;
  for (int symbol = 0; symbol < size_of(losses); ++symbol) {
    is_merged.emplace_back(losses[symbol].size());
    for (int subsymbol = 0; subsymbol < size_of(losses[symbol]); ++subsymbol)
      splits.emplace_back(losses[symbol][subsymbol], symbol, subsymbol);
  }
  std::ranges::sort(splits);
  splits.resize(static_cast<size_t>(size_of(splits) * share));
  for (const auto& [loss, symbol, subsymbol] : splits) is_merged[symbol][subsymbol] = true;

  BySubsymbol<int> groups(losses.size());
  BySubsymbol<int>& parents = parents_.emplace_back(losses.size());
  for (int symbol = 0; symbol < size_of(losses); ++symbol) {
    for (int subsymbol = 0; subsymbol < std::max(1, 2 * size_of(losses[symbol]));
         ++subsymbol) {  // the root is never split
      if (subsymbol % 2 == 0 || !is_merged[symbol][subsymbol / 2]) parents[symbol].push_back(subsymbol / 2);
      groups[symbol].push_back(size_of(parents[symbol]) - 1);
    }
  }
  return groups;
}

Grammar SubsymbolTree::coarse_to_fine_grammar(const TrainingSet& data, const SubsymbolCounts& counts,
                                              const Smoothing& smoothing, LatentGrammar member) const {
  Grammar grammar = data.grammar_with(std::move(member));
  if (cycles() <= kPruningCycle) return grammar;
  SubsymbolCounts projected = counts;
  for (int cycle = cycles() - 1; cycle >= kPruningCycle; --cycle)
    projected = merge_subsymbols(data, projected, parents_[cycle]);
  grammar.passes.push_back({estimate(data, projected, smoothing), kPruningThreshold});
  return grammar;
}

}  // namespace graft::core
