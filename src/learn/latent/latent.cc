#include "learn/latent/latent.h"

#include <bit>

#include "learn/latent/split_merge.h"

namespace graft::core {
namespace {

constexpr int kMostCycles = std::countr_zero(unsigned{StateLayout::kMostStates});

// The share of all the time that has gone after `done` of `cycles`.
double time_share(int done, int cycles) {
  constexpr double kCostGrowth = 2;
  return (std::pow(kCostGrowth, done) - 1) / (std::pow(kCostGrowth, cycles) - 1);
}

}  // namespace

int cycles_for(int tokens) {
  constexpr auto kLeastTokens = std::to_array({0, 500, 3'000, 15'000, 150'000, 400'000});
  return static_cast<int>(std::ranges::count_if(kLeastTokens, [&](int least) { return tokens >= least; }));
}

Grammar train_latent(const Training& training) {
  const int asked = training.options.integer("cycles");
  const int expected = asked > 0 ? asked : cycles_for(training.data.token_count());
  const bool searches = asked == 0 && training.dev_score;
  const int most = searches ? std::min(expected + 1, kMostCycles) : expected;

  SplitMerge learner(training, training.options.integer("seed"));
  Grammar best;
  double best_score = -1;
  for (int cycle = 1; cycle <= most; ++cycle) {
    learner.run_cycle(training.monitor.part(time_share(cycle - 1, most), time_share(cycle, most)));
    if (!searches || cycle < expected - 2) continue;
    Grammar grammar = learner.compile();
    const double score = training.dev_score(grammar);
    training.monitor.report(fmt::format("cycle {}: dev F1 {:.2f}", cycle, score), time_share(cycle, most));
    if (score <= best_score) break;
    best = std::move(grammar);
    best_score = score;
  }
  return searches ? best : learner.compile();
}

}  // namespace graft::core
