#include "learn/latent/split_merge.h"

#include <bit>

namespace graft::core {
namespace {

constexpr int kMostCycles = std::countr_zero(unsigned{StateLayout::kMostStates});
constexpr float kSplitNoise = 0.05F;

}  // namespace

SplitMerge::SplitMerge(const Training& training)
    : training_(training),
      data_(training.data),
      random_(training.seed),
      smoothing_(smoothing_of(training.options)),
      expectation_(data_, training.threads, training.monitor),
      state_{expectation_.counts(Refinement::unrefined(data_.skeleton, data_.lexicon))} {}

void SplitMerge::run(const Monitor& monitor, const std::function<void()>& after_cycle) {
  const int asked = training_.options.integer("cycles");
  const int allowed = std::min(training_.options.integer("max-cycles"), kMostCycles);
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
  const Options& options = training_.options;
  const std::string cycle = fmt::format("cycle {}: ", state_.tree.cycles() + 1);
  StateCounts& counts = state_.counts;
  counts = split_states(data_, counts, kSplitNoise, random_);
  run_em(options.integer("split-iterations"), cycle + "split", monitor.part(0, kSplitShareOfTime));
  const ByState<double> losses = expectation_.merge_losses(refinement(), counts.state_totals(data_));
  counts = merge_states(data_, counts, state_.tree.merge(losses, options.real("merge-share")));
  run_em(options.integer("merge-iterations"), cycle + "merged", monitor.part(kSplitShareOfTime, 1));
}

void SplitMerge::run_em(int iterations, const std::string& stage, const Monitor& monitor) {
  StateCounts& counts = state_.counts;
  const std::string message = fmt::format("{} to {} subsymbols", stage, counts.layout.state_starts.back());
  for (int iteration = 1; iteration <= iterations; ++iteration) {
    monitor.report(message, static_cast<double>(iteration - 1) / iterations);
    counts = expectation_.counts(refinement());
    if (iteration % kIterationsBetweenDrops == 0 || iteration == iterations)
      counts = drop_rare_pairs(data_, counts, kLeastPairCount);
  }
}

void SplitMerge::transfer(Archive& archive) {
  archive(random_, is_done_, state_.tree, state_.dev_score);
  state_.counts.transfer(archive, data_);
}

}  // namespace graft::core
