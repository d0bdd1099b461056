#pragma once

#include "induction/bracketing_parser.h"

namespace graft::core {

// A grammar in Chomsky normal form over nameless states. It holds weights or counts.
template <class Numbers>
struct HdpPcfgRules {
  int states = 0;
  Numbers roots;
  Numbers binaries;   // by parent, left child and right child
  Numbers emissions;  // by terminal and state
};

using HdpPcfgGrammar = HdpPcfgRules<Table<float>>;
using HdpPcfgCounts = HdpPcfgRules<std::vector<double>>;

inline constexpr int kMostInducedStates = 64;

// Inside and outside for one string. Child pairs are summed over split points before the rules are applied.
class HdpPcfgChart {
 public:
  HdpPcfgChart(const HdpPcfgGrammar& grammar, const Terminals& string, const SpanMask& mask,
               const Budget& budget);

  double log_probability() const { return log_probability_; }

  // Both need a finite log probability. `counts`, if given, gains the expected uses of each rule.
  void run_outside(HdpPcfgCounts* counts, double copies = 1);
  SpanPosteriors span_posteriors() const;

 private:
  size_t cell(int begin, int end) const { return (size_t{1} * end * (end - 1) / 2 + begin) * states_; }
  void sum_pairs(int begin, int end);

  const HdpPcfgGrammar& grammar_;
  const Terminals& string_;
  Budget budget_;
  int length_;
  int states_;
  std::vector<double> inside_;
  std::vector<double> outside_;
  std::vector<double> pairs_;
  double log_probability_ = 0;
};

}  // namespace graft::core
