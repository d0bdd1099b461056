#pragma once

#include "induction/bracketing_parser.h"

namespace graft::core {

// A number for each rule of a grammar in Chomsky normal form over induced symbols: weights, or counts.
template <class Numbers>
struct HdpPcfgRules {
  int symbols = 0;
  Numbers roots;
  Numbers binaries;   // by parent, left child and right child
  Numbers emissions;  // by terminal and symbol
};

using HdpPcfgGrammar = HdpPcfgRules<Table<float>>;
using HdpPcfgCounts = HdpPcfgRules<std::vector<double>>;

inline constexpr int kMostInducedSymbols = 64;

// Inside-outside for one string. The constructor runs the inside pass.
class HdpPcfgChart {
 public:
  HdpPcfgChart(const HdpPcfgGrammar& grammar, const Terminals& string, const SpanMask& mask,
               const Budget& budget);

  double log_probability() const { return log_probability_; }

  // The outside pass, which needs a finite log probability and must come before `span_posteriors`. `counts`,
  // if given, gains each rule's expected count in `copies` occurrences of the string.
  void run_outside(HdpPcfgCounts* counts, double copies = 1);
  SpanPosteriors span_posteriors() const;

 private:
  size_t cell(int begin, int end) const { return (size_t{1} * end * (end - 1) / 2 + begin) * symbols_; }
  void sum_pairs(int begin, int end);

  const HdpPcfgGrammar& grammar_;
  const Terminals& string_;
  Budget budget_;
  int length_;
  int symbols_;
  std::vector<double> inside_;
  std::vector<double> outside_;
  std::vector<double> pairs_;
  double log_probability_ = 0;
};

}  // namespace graft::core
