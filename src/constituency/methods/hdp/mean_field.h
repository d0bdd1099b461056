#pragma once

#include <array>

#include "constituency/methods/latent/subsymbol_counts.h"

namespace graft::core {

// The hyperparameters of Liang et al. 2007, section 3.2.1.
struct HdpPrior {
  double top = 1;       // alpha
  double type = 1;      // alpha^T
  double emission = 1;  // alpha^E
  double rule = 0;      // alpha^u and alpha^b, or 0 for one over the symbol's number of such rules
  double unary = 1;     // alpha^U
  double binary = 1;    // alpha^B
};

// The parameters' side of structured mean-field for the HDP-PCFG-GR. The Dirichlet factors q(phi) are the
// prior plus the expected counts, so only the top-level weights are kept.
class MeanField {
 public:
  MeanField(const TrainingSet& data, int subsymbols, const HdpPrior& prior);

  // The multinomial weights for the E-step (Liang et al., equation 9): W = exp(digamma(prior + count) -
  // digamma(the sum of those over the distribution)).
  LatentGrammar weights(const SubsymbolCounts& counts) const;
  // One step of gradient ascent on each symbol's top-level weights in turn (Liang et al., equation 10).
  void improve_top_level(const SubsymbolCounts& counts, const Monitor& monitor);
  // The variational bound, up to a constant, given the log likelihood of the trees under `weights(counts)`.
  double bound(const SubsymbolCounts& counts, double log_likelihood) const;

  BySubsymbol<double> top_level;  // beta

 private:
  double type_prior(int symbol) const {
    return prior_.type * static_cast<double>(2 - std::ranges::count(rule_counts_[symbol], 0));
  }
  double rule_prior(int symbol, int type) const {
    return prior_.rule > 0 ? prior_.rule : 1.0 / rule_counts_[symbol][type];
  }
  std::vector<float> rule_weights(const SubsymbolCounts& counts) const;
  double pair_prior(const SubsymbolLayout& layout, int rule, int column) const;
  double top_level_objective(const SubsymbolCounts& counts, int symbol, std::vector<double>* slopes) const;

  const TrainingSet& data_;
  HdpPrior prior_;
  std::vector<double> entry_counts_;
  std::vector<int> entries_seen_;                // indexed by tag
  std::vector<std::array<int, 2>> rule_counts_;  // indexed by symbol: binary and unary
  std::vector<std::vector<int>> rules_over_;     // indexed by child symbol
};

}  // namespace graft::core
