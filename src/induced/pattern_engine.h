#pragma once

#include <mutex>

#include "induced/pattern_forest.h"

namespace graft::core {

// Finds phrases with a grammar of `u-dop`, `uml-dop` or `u-dop-star`.
class PatternEngine : public PhraseEngine {
 public:
  PatternEngine(Alphabet alphabet, PatternGrammar grammar);

  const PatternGrammar& grammar() const { return grammar_; }

  std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                         const Budget& budget) const override;
  double score_string(const Terminals& string, const DecodeSettings& settings,
                      const Budget& budget) const override;
  std::optional<SpanBeliefs> beliefs(const Terminals& string, const DecodeSettings& settings,
                                     const Budget& budget) const override;
  Report fragments(const FragmentQuery& query) const override;

 private:
  double inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const override;
  const char* decoders() const override {
    return "max-rule-product, max-rule-sum, labelled-recall, rerank, viterbi and shortest-derivation";
  }
  bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const override;
  void describe_grammar(nlohmann::ordered_json& facts) const override;

  std::vector<PatternForest::Derivation> best_ranked(const Terminals& string, const DecodeSettings& settings,
                                                     const Budget& budget) const;
  std::vector<int> draw_pattern(int root, Random& random) const;

  PatternGrammar grammar_;
  // Few callers need these, so they are made on first use.
  mutable std::mutex mutex_;
  mutable std::optional<PatternRanks> ranks_;
  mutable std::optional<std::array<Lottery<int>, 2>> lotteries_;
};

}  // namespace graft::core
