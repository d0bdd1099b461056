#pragma once

#include "base/value.h"
#include "induction/dmv/dmv_grammar.h"
#include "induction/induced_parser.h"

namespace graft::core {

// Finds dependencies with a grammar of `dmv` or `tsg-dmv`.
class DmvParser : public InducedParser {
 public:
  static const ComponentType kType;

  DmvParser(Alphabet alphabet, DmvGrammar grammar);

  const DmvGrammar& grammar() const { return grammar_; }

  std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                         const Budget& budget) const override;
  double score_string(const Terminals& string, const DecodeSettings& settings,
                      const Budget& budget) const override;
  double score_structure(const Terminals& string, const Structure& structure) const override;
  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  FragmentList fragments(const FragmentQuery& query) const override;

 private:
  bool finds_heads() const override { return true; }
  bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const override;
  void describe_grammar(Value& facts) const override;

  // The string's log probability, over all trees or, if `heads` is not empty, over that one tree. Derivations
  // are summed, or with `TakesBest` maximised.
  template <bool TakesBest>
  double inside(const Terminals& string, gsl::span<const int> heads, const Budget& budget) const;
  std::string write_fragment(int rule, int first, int second) const;

  SplitHead layout_;
  DmvGrammar grammar_;
  DmvBodyIndex index_;
};

}  // namespace graft::core
