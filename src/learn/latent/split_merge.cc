#include "learn/latent/split_merge.h"

#include <numeric>

#include "base/parallel.h"

namespace graft::core {
namespace {

constexpr float kSplitNoise = 0.05F;
constexpr float kLeastPairCount = 1e-3F;

constexpr int kIterationsBetweenDrops = 5;

constexpr float kSkeletonThreshold = 5e-5F;
constexpr float kStageThreshold = 3e-4F;
// Four states a symbol prune nearly as well as more, and a rule's pairs of them fill one vector.
constexpr int kStageCycle = 2;

}  // namespace

SplitMerge::SplitMerge(const Training& training, uint64_t seed)
    : training_(training),
      data_(training.data),
      random_(seed),
      smoothing_{.rules = static_cast<float>(training.options.real("rule-smoothing")),
                 .words = static_cast<float>(training.options.real("word-smoothing")),
                 .state_prior = 5,
                 .word_prior = 2,
                 .class_prior = 40},
      expectation_(data_, resolve_threads(training.options.integer("threads")), training.monitor),
      counts_(expectation_.counts(Refinement::unrefined(data_.skeleton, data_.lexicon))) {}

void SplitMerge::run_cycle(const Monitor& monitor) {
  constexpr double kSplitShareOfTime = 0.85;
  counts_ = split_states(data_, counts_, kSplitNoise, random_);
  run_em(training_.options.integer("split-iterations"), "split", monitor.part(0, kSplitShareOfTime));
  ByState<int> parents = merge();
  run_em(training_.options.integer("merge-iterations"), "merged", monitor.part(kSplitShareOfTime, 1));
  parents_.push_back(std::move(parents));
}

void SplitMerge::run_em(int iterations, const char* step, const Monitor& monitor) {
  const int states = std::reduce(counts_.layout.states.begin(), counts_.layout.states.end());
  const std::string stage = fmt::format("cycle {}: {} to {} subsymbols", cycles() + 1, step, states);
  for (int iteration = 1; iteration <= iterations; ++iteration) {
    monitor.report(stage, static_cast<double>(iteration - 1) / iterations);
    counts_ = expectation_.counts(estimate(data_, counts_, smoothing_));
    if (iteration % kIterationsBetweenDrops == 0) counts_ = drop_rare_pairs(data_, counts_, kLeastPairCount);
  }
}

ByState<int> SplitMerge::merge() {
  const ByState<double> losses =
      expectation_.merge_losses(estimate(data_, counts_, smoothing_), counts_.state_totals(data_));
  std::vector<std::tuple<double, int, int>> splits;
  ByState<bool> is_merged;
  for (int symbol = 0; symbol < size_of(losses); ++symbol) {
    is_merged.emplace_back(std::max<size_t>(1, losses[symbol].size()), symbol == kRootSymbol);
    for (int state = 0; state < size_of(losses[symbol]); ++state)
      splits.emplace_back(losses[symbol][state], symbol, state);
  }
  std::ranges::sort(splits);
  splits.resize(static_cast<size_t>(size_of(splits) * training_.options.real("merge-share")));
  for (const auto& [loss, symbol, state] : splits) is_merged[symbol][state] = true;

  ByState<int> groups(losses.size());
  ByState<int> parents(losses.size());
  for (int symbol = 0; symbol < size_of(losses); ++symbol) {
    for (int state = 0; state < counts_.layout.states[symbol]; ++state) {
      if (state % 2 == 0 || !is_merged[symbol][state / 2]) parents[symbol].push_back(state / 2);
      groups[symbol].push_back(size_of(parents[symbol]) - 1);
    }
  }
  counts_ = merge_states(data_, counts_, groups);
  return parents;
}

// Pruning with projections of the final grammar, not with the earlier grammars, is Petrov and Klein's (2007).
Grammar SplitMerge::compile() const {
  Grammar grammar{
      .skeleton = data_.skeleton, .lexicon = data_.lexicon, .skeleton_threshold = kSkeletonThreshold};
  const auto finish = [&](const StateCounts& counts) {
    return estimate(data_, drop_rare_pairs(data_, counts, kLeastPairCount), smoothing_);
  };
  grammar.members.push_back(finish(counts_));
  if (cycles() <= kStageCycle) return grammar;
  StateCounts projected = counts_;
  for (int cycle = cycles() - 1; cycle >= kStageCycle; --cycle)
    projected = merge_states(data_, projected, parents_[cycle]);
  grammar.stages.push_back({finish(projected), kStageThreshold});
  return grammar;
}

}  // namespace graft::core
