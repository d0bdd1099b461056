#pragma once

#include "base/value.h"
#include "induction/hdp_pcfg/hdp_pcfg_chart.h"

namespace graft::core {

// Finds phrases with a grammar of `hdp-pcfg`.
class HdpPcfgParser : public BracketingParser {
 public:
  static const ComponentType kType;

  // `totals` has each symbol's expected uses in training.
  HdpPcfgParser(Alphabet alphabet, HdpPcfgGrammar grammar, Table<float> totals);

  const HdpPcfgGrammar& grammar() const { return grammar_; }
  const Table<float>& totals() const { return totals_; }

  std::optional<SpanPosteriors> span_posteriors(const Terminals& string, const DecodeSettings& settings,
                                                const Budget& budget) const override;
  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  FragmentList fragments(const FragmentQuery& query) const override;

 private:
  double inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const override;
  bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const override;
  void describe_grammar(Value& facts) const override;

  // A symbol's rewritings are its pairs of children and then the terminals.
  int pair_count() const { return grammar_.symbols * grammar_.symbols; }
  int rewriting_count() const { return pair_count() + alphabet().size(); }
  float probability(int symbol, int rewriting) const;

  HdpPcfgGrammar grammar_;
  Table<float> totals_;
};

}  // namespace graft::core
