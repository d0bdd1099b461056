#pragma once

#include "base/random.h"
#include "induction/hdp_pcfg/hdp_pcfg_chart.h"
#include "induction/string_set.h"

namespace graft::core {

// The concentration parameters of the top-level stick, the rule type, the emissions and the child pairs.
struct HdpPcfgPrior {
  double top;
  double type;
  double emission;
  double binary;  // also the concentration of the root symbol's distribution
};

// The mean-field posterior of the HDP-PCFG: expected counts, and a point estimate of the top-level weights.
class HdpPcfgPosterior {
 public:
  HdpPcfgPosterior(const StringSet& data, int symbols, const HdpPcfgPrior& prior, Random& random);

  // With `expects_logs`, the weights exp E[log P(rule)] of Liang et al.'s equation 9, which sum to less than
  // one. Otherwise the posterior means.
  HdpPcfgGrammar grammar(bool expects_logs) const;
  std::vector<float> totals() const;

  // Replaces the expected counts with those under `weights`. If these are the weights of equation 9, the
  // result is the variational bound.
  double recount(const HdpPcfgGrammar& weights, int threads, const Monitor& monitor);
  void improve_top_level();

  void transfer(Archive& archive) { archive(counts_.roots, counts_.binaries, counts_.emissions, top_level_); }

 private:
  double binary_prior(int pair) const {
    return prior_.binary * top_level_[pair / symbols_] * top_level_[pair % symbols_];
  }
  // A symbol's expected counts of binary rules and of emissions.
  std::array<double, 2> type_counts(int symbol) const;
  double top_level_objective(std::vector<double>* slopes) const;
  double log_evidence() const;

  std::vector<std::pair<Terminals, int>> strings_;
  int terminals_;
  int symbols_;
  HdpPcfgPrior prior_;
  HdpPcfgCounts counts_;
  std::vector<double> top_level_;
};

}  // namespace graft::core
