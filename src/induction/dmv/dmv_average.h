#pragma once

#include "induction/dmv/dmv_model.h"

namespace graft::core {

// Averages the posterior predictive grammars of several samples from one Markov chain.
class DmvAverage {
 public:
  explicit DmvAverage(const SplitHead& layout)
      : layout_(layout), by_rule_(layout.rule_count()), by_symbol_(layout.symbol_count()) {}

  void add(const DmvModel& model);
  // A fragment with a mean count under `least_count` leaves its weight to the base distribution.
  DmvGrammar grammar(double least_count) const;
  void transfer(Archive& archive) { archive(samples_, bodies_, by_body_, by_rule_, by_symbol_); }

 private:
  struct SymbolSums {
    double stop = 0;
    double base_share = 0;
    double total = 0;
  };

  SplitHead layout_;
  int samples_ = 0;
  Interner<3> bodies_;
  std::vector<double> by_body_;
  std::vector<double> by_rule_;
  std::vector<SymbolSums> by_symbol_;
};

}  // namespace graft::core
