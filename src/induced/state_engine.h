#pragma once

#include "induced/state_chart.h"

namespace graft::core {

// Finds phrases with a grammar of `hdp-pcfg`.
class StateEngine : public PhraseEngine {
 public:
  // `totals` has each state's expected uses in training.
  StateEngine(Alphabet alphabet, StateGrammar grammar, Table<float> totals);

  const StateGrammar& grammar() const { return grammar_; }
  const Table<float>& totals() const { return totals_; }

  std::optional<SpanBeliefs> beliefs(const Terminals& string, const DecodeSettings& settings,
                                     const Budget& budget) const override;
  Report fragments(const FragmentQuery& query) const override;

 private:
  double inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const override;
  bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const override;
  void describe_grammar(nlohmann::ordered_json& facts) const override;

  // A state's rewritings are its pairs of children and then the terminals.
  int pair_count() const { return grammar_.states * grammar_.states; }
  int rewriting_count() const { return pair_count() + alphabet().size(); }
  float probability(int state, int rewriting) const;

  StateGrammar grammar_;
  Table<float> totals_;
};

}  // namespace graft::core
