#include "learn/sr_tsg/sampled_states.h"

#include <numeric>

#include "learn/latent/expectation.h"
#include "learn/tsg/fragment_learner.h"

namespace graft::core {

SampledStates::SampledStates(const Training& training, Derivations& derivations, const FragmentPrior& prior,
                             Random& random)
    : training_(training),
      derivations_(derivations),
      prior_(prior),
      random_(random),
      cycles_(training.options.integer("cycles") > 0 ? training.options.integer("cycles")
                                                     : cycles_for(training.data.token_count())),
      states_(training.data.skeleton.symbol_count(), 1) {}

void SampledStates::run_sweep(const Monitor& monitor) {
  const int sweeps = training_.options.integer("split-sweeps");
  if (!chain_) split();
  sweep_ % 2 == 0 ? sweep_blocked(*chain_, draw_choices(), monitor) : sweep_types(*chain_, monitor);
  const Chain::Summary summary = chain_->finish_sweep();
  ++sweep_;
  monitor.report(fmt::format("cycle {}, {}", tree_.cycles() + 1, describe_sweep(sweep_, sweeps, summary)),
                 (tree_.cycles() + static_cast<double>(sweep_) / sweeps) / cycles_);
  if (sweep_ == sweeps) merge();
}

void SampledStates::split() {
  for (size_t symbol = kRootSymbol + 1; symbol < states_.size(); ++symbol) states_[symbol] *= 2;
  for (int node = 0; node < size_of(derivations_.nodes); ++node) {
    if (derivations_.symbol(node) != kRootSymbol)
      derivations_.states[node] = static_cast<uint8_t>(2 * derivations_.states[node] + random_.below(2));
  }
  chain_.emplace(derivations_, states_, prior_, false, random_);
}

void SampledStates::merge() {
  const TrainingSet& data = training_.data;
  SampleAverage sample(data, states_);
  sample.add(*chain_);
  chain_.reset();
  sweep_ = 0;
  const StateCounts counts = sample.rule_counts();
  const ByState<double> losses =
      Expectation(data, training_.threads, training_.monitor)
          .merge_losses(estimate(data, counts, smoothing_of(training_.options)), counts.state_totals(data));
  const ByState<int> groups = tree_.merge(losses, training_.options.real("merge-share"));
  for (int node = 0; node < size_of(derivations_.nodes); ++node) {
    derivations_.states[node] =
        static_cast<uint8_t>(groups[derivations_.symbol(node)][derivations_.states[node]]);
  }
  for (size_t symbol = 0; symbol < states_.size(); ++symbol) states_[symbol] = groups[symbol].back() + 1;
}

// A sweep's cost is cubic in a node's choices, so it has four: its pair of sibling states, and the pair that
// is matched with that one for this sweep. The matching does not depend on the nodes' states, so the sampler
// stays exact.
StateChoices SampledStates::draw_choices() {
  ByState<int> matches;
  for (const int states : states_) {
    std::vector<int> order(states / 2);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int>& match = matches.emplace_back(order);
    random_.shuffle(order);
    for (size_t i = 0; i + 1 < order.size(); i += 2) std::swap(match[order[i]], match[order[i + 1]]);
  }
  StateChoices choices;
  for (int node = 0; node < size_of(derivations_.nodes); ++node) {
    const std::vector<int>& match = matches[derivations_.symbol(node)];
    const int pair = derivations_.states[node] / 2;
    const auto add_pair = [&](int added) {
      choices.states.insert(choices.states.end(),
                            {static_cast<uint8_t>(2 * added), static_cast<uint8_t>(2 * added + 1)});
    };
    match.empty() ? choices.states.push_back(0) : add_pair(pair);
    if (!match.empty() && match[pair] != pair) add_pair(match[pair]);
    choices.end_node();
  }
  return choices;
}

void SampledStates::transfer(Archive& archive) {
  archive(sweep_, tree_, states_, derivations_.states);
  if (sweep_ == 0) return;
  if (archive.is_loading()) chain_.emplace(derivations_, states_, prior_, false, random_);
  archive(*chain_);
}

}  // namespace graft::core
