#include "constituency/methods/latent/split_merge.h"

#include <bit>

namespace graft::core {
namespace {

constexpr int kMostCycles = std::countr_zero(unsigned{SubsymbolLayout::kMostSubsymbols});
constexpr float kSplitNoise = 0.05F;

}  // namespace

SplitMerge::SplitMerge(const Training& training, const SplitMergeOptions& options)
    : training_(training),
      options_(options),
      data_(training.data),
      random_(training.seed),
      smoothing_(options.smoothing()),
      expectation_(data_, training.threads, training.monitor),
      state_{expectation_.counts(LatentGrammar::unrefined(data_.coarse, data_.lexicon))} {}

void SplitMerge::run(const Monitor& monitor, const std::function<void()>& after_cycle) {
  const int asked = options_.cycles;
  const int allowed = std::min(options_.max_cycles, kMostCycles);
  const int expected = asked > 0 ? asked : std::min(cycles_for(data_.token_count()), allowed);
  const bool searches = asked == 0 && training_.dev_score;
  const int most = searches ? std::min(expected + 1, allowed) : expected;
  while (!is_done_) {
    const int cycle = state_.tree.cycles() + 1;
    State before = state_;
    run_cycle(monitor.part(time_share(cycle - 1, most), time_share(cycle, most)));
    is_done_ = cycle == most;
    if (searches && cycle >= expected - 2) {
      state_.dev_score = training_.dev_score(compile());
      monitor.report(fmt::format("cycle {}: dev F1 {:.2f}", cycle, state_.dev_score),
                     time_share(cycle, most));
      if (state_.dev_score <= before.dev_score) {
        state_ = std::move(before);
        is_done_ = true;
      }
    }
    after_cycle();
  }
}

void SplitMerge::run_cycle(const Monitor& monitor) {
  constexpr double kSplitShareOfTime = 0.85;

  const std::string cycle = fmt::format("cycle {}: ", state_.tree.cycles() + 1);
  SubsymbolCounts& counts = state_.counts;
  counts = split_subsymbols(data_, counts, kSplitNoise, random_);
  run_em(options_.split_iterations, cycle + "split", monitor.part(0, kSplitShareOfTime));
  const BySubsymbol<double> losses = expectation_.merge_losses(latent(), counts.subsymbol_totals(data_));
  counts = merge_subsymbols(data_, counts, state_.tree.merge(losses, options_.merge_share));
  run_em(options_.merge_iterations, cycle + "merged", monitor.part(kSplitShareOfTime, 1));
}

void SplitMerge::run_em(int iterations, const std::string& stage, const Monitor& monitor) {
  SubsymbolCounts& counts = state_.counts;
  const std::string message =
      fmt::format("{} to {} subsymbols", stage, counts.layout.subsymbol_starts.back());
  for (int iteration = 1; iteration <= iterations; ++iteration) {
    monitor.report(message, static_cast<double>(iteration - 1) / iterations);
    counts = expectation_.counts(latent());
    if (iteration % kIterationsBetweenDrops == 0 || iteration == iterations)
      counts = drop_rare_pairs(data_, counts, kLeastPairCount);
  }
}

void SplitMerge::transfer(Archive& archive) {
  archive(random_, is_done_, state_.tree, state_.dev_score);
  state_.counts.transfer(archive, data_);
}

}  // namespace graft::core
