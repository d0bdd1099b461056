#pragma once

#include <mutex>

#include "base/value.h"
#include "induction/u_dop/u_dop_forest.h"

namespace graft::core {

// Finds phrases with a grammar of `u-dop`, `uml-dop` or `u-dop-star`.
class UDopParser : public BracketingParser {
 public:
  static const ComponentType kType;

  UDopParser(Alphabet alphabet, UDopGrammar grammar);

  const UDopGrammar& grammar() const { return grammar_; }

  std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                         const Budget& budget) const override;
  double score_string(const Terminals& string, const DecodeSettings& settings,
                      const Budget& budget) const override;
  std::optional<SpanPosteriors> span_posteriors(const Terminals& string, const DecodeSettings& settings,
                                                const Budget& budget) const override;
  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  FragmentList fragments(const FragmentQuery& query) const override;

 private:
  double inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const override;
  const char* decoders() const override {
    return "max-rule-product, max-rule-sum, labelled-recall, rerank, viterbi and shortest-derivation";
  }
  bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const override;
  void describe_grammar(Value& facts) const override;

  std::vector<UDopForest::Derivation> best_ranked(const Terminals& string, const DecodeSettings& settings,
                                                  const Budget& budget) const;
  std::vector<int> draw_pattern(int root, Random& random) const;

  UDopGrammar grammar_;
  // Few callers need these, so they are made on first use.
  mutable std::mutex mutex_;
  mutable std::optional<UDopRanks> ranks_;
  mutable std::optional<std::array<Categorical<int>, 2>> distributions_;
};

}  // namespace graft::core
