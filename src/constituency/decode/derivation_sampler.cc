#include "constituency/decode/derivation_sampler.h"

#include <boost/unordered/unordered_flat_map.hpp>

namespace graft::core {
namespace {

struct DeadEnd {};

}  // namespace

std::optional<Derivation> DerivationSampler::draw() {
  try {
    return steps_.follow(steps_.input().forest.root(),
                         [&](int node, int part) { return draw_step(node, part); });
  } catch (const DeadEnd&) {
    return std::nullopt;
  }
}

bool DerivationSampler::advance() {
  std::optional<Derivation> proposal = draw();
  if (!proposal) return false;
  const double correction = log_correction(*proposal);
  if (current_.empty() || random_.uniform() < std::exp(correction - current_correction_)) {
    current_ = std::move(*proposal);
    current_correction_ = correction;
  }
  return true;
}

double DerivationSampler::log_probability() const {
  double total = 0;
  for (const Move& move : current_) total += std::log(move.step.share);
  return total;
}

Step DerivationSampler::draw_step(int node, int part) {
  constexpr double kNegligibleShare = 1e-9;
  const auto [place, is_new] = tables_.try_emplace(steps_.cell(node, part));
  std::vector<Step>& choices = place->second.first;
  std::vector<double>& sums = place->second.second;
  if (is_new) {
    steps_.for_each(node, part, [&](int, const Step& step) {
      if (step.share < kNegligibleShare) return;
      choices.push_back(step);
      sums.push_back(step.share + (sums.empty() ? 0 : sums.back()));
    });
  }
  if (choices.empty()) throw DeadEnd();
  return choices[std::upper_bound(sums.begin(), sums.end() - 1, random_.uniform() * sums.back()) -
                 sums.begin()];
}

// With N the subsymbol's total, a choice of probability p that was made m times among the subsymbol's n
// rewritings so far has the probability (N p + m) / (N + n).
double DerivationSampler::log_correction(const Derivation& derivation) const {
  const LatentGrammar& grammar = steps_.input().grammar;
  boost::unordered_flat_map<int, int> choices;
  boost::unordered_flat_map<int, int> rewritings;
  double total = 0;
  for (const Move& move : derivation) {
    if (move.step.weight == 0) continue;
    const int subsymbol = grammar.layout.subsymbol_starts[steps_.input().forest.nodes[move.node].symbol] +
                          frontier_subsymbol(move.part);
    const double seen = grammar.totals[subsymbol];
    const int repeats = choices[move.step.choice]++;
    const int others = rewritings[subsymbol]++;
    if (others > 0 && seen > 0)
      total += std::log((seen + repeats / double{move.step.weight}) / (seen + others));
  }
  return total;
}

}  // namespace graft::core
