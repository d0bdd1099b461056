#include "constituency/methods/sr_tsg/sampled_subsymbols.h"

#include <numeric>

#include "constituency/methods/latent/expectation.h"
#include "constituency/methods/tsg/fragment_learner.h"

namespace graft::core {

SampledSubsymbols::SampledSubsymbols(const Training& training, const SrTsgOptions& options,
                                     Derivations& derivations, const FragmentPrior& prior, Random& random)
    : training_(training),
      options_(options),
      derivations_(derivations),
      prior_(prior),
      random_(random),
      cycles_(given_or(options.split_merge.cycles,
                       std::min(cycles_for(training.data.token_count()), options.split_merge.max_cycles))),
      subsymbols_(training.data.coarse.symbol_count(), 1) {}

void SampledSubsymbols::run_sweep(const Monitor& monitor) {
  const int sweeps = options_.split_sweeps;
  if (!chain_) split();
  sweep_ % 2 == 0 ? sweep_blocked(*chain_, draw_choices(), monitor) : sweep_types(*chain_, monitor);
  const Chain::Summary summary = chain_->finish_sweep();
  ++sweep_;
  monitor.report(fmt::format("cycle {}, {}", tree_.cycles() + 1, describe_sweep(sweep_, sweeps, summary)),
                 (tree_.cycles() + static_cast<double>(sweep_) / sweeps) / cycles_);
  if (sweep_ == sweeps) merge();
}

void SampledSubsymbols::split() {
  for (size_t symbol = kRootSymbol + 1; symbol < subsymbols_.size(); ++symbol) subsymbols_[symbol] *= 2;
  for (int node = 0; node < size_of(derivations_.nodes); ++node) {
    if (derivations_.symbol(node) != kRootSymbol)
      derivations_.subsymbols[node] =
          static_cast<uint8_t>(2 * derivations_.subsymbols[node] + random_.below(2));
  }
  chain_.emplace(derivations_, subsymbols_, prior_, false, random_);
}

void SampledSubsymbols::merge() {
  const TrainingSet& data = training_.data;
  SampleAverage sample(data, subsymbols_);
  sample.add(*chain_);
  chain_.reset();
  sweep_ = 0;
  const SubsymbolCounts counts = sample.rule_counts();
  const BySubsymbol<double> losses =
      Expectation(data, training_.threads, training_.monitor)
          .merge_losses(estimate(data, counts, options_.split_merge.smoothing()),
                        counts.subsymbol_totals(data));
  const BySubsymbol<int> groups = tree_.merge(losses, options_.split_merge.merge_share);
  for (int node = 0; node < size_of(derivations_.nodes); ++node) {
    derivations_.subsymbols[node] =
        static_cast<uint8_t>(groups[derivations_.symbol(node)][derivations_.subsymbols[node]]);
  }
  for (size_t symbol = 0; symbol < subsymbols_.size(); ++symbol)
    subsymbols_[symbol] = groups[symbol].back() + 1;
}

// A sweep's cost is cubic in a node's choices, so each node has four: its pair of sibling subsymbols, and the
// pair that is matched with that one for this sweep. The matching does not depend on the nodes' subsymbols,
// so the sampler stays exact.
SubsymbolChoices SampledSubsymbols::draw_choices() {
  BySubsymbol<int> matches;
  for (const int subsymbols : subsymbols_) {
    std::vector<int> order(subsymbols / 2);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int>& match = matches.emplace_back(order);
    random_.shuffle(order);
    for (size_t i = 0; i + 1 < order.size(); i += 2) std::swap(match[order[i]], match[order[i + 1]]);
  }
  SubsymbolChoices choices;
  for (int node = 0; node < size_of(derivations_.nodes); ++node) {
    const std::vector<int>& match = matches[derivations_.symbol(node)];
    const int pair = derivations_.subsymbols[node] / 2;
    const auto add_pair = [&](int added) {
      choices.subsymbols.insert(choices.subsymbols.end(),
                                {static_cast<uint8_t>(2 * added), static_cast<uint8_t>(2 * added + 1)});
    };
    match.empty() ? choices.subsymbols.push_back(0) : add_pair(pair);
    if (!match.empty() && match[pair] != pair) add_pair(match[pair]);
    choices.end_node();
  }
  return choices;
}

void SampledSubsymbols::transfer(Archive& archive) {
  archive(sweep_, tree_, subsymbols_, derivations_.subsymbols);
  if (sweep_ == 0) return;
  if (archive.is_loading()) chain_.emplace(derivations_, subsymbols_, prior_, false, random_);
  archive(*chain_);
}

}  // namespace graft::core
