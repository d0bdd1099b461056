#pragma once

#include "induced/head_grammar.h"
#include "induced/string_engine.h"

namespace graft::core {

// Finds dependencies with a grammar of `dmv` or `tsg-dmv`.
class HeadEngine : public StringEngine {
 public:
  HeadEngine(Alphabet alphabet, HeadGrammar grammar);

  const HeadGrammar& grammar() const { return grammar_; }

  std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                         const Budget& budget) const override;
  double score_string(const Terminals& string, const DecodeSettings& settings,
                      const Budget& budget) const override;
  double score_structure(const Terminals& string, const Structure& structure) const override;
  Report fragments(const FragmentQuery& query) const override;

 private:
  bool finds_heads() const override { return true; }
  bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const override;
  void describe_grammar(nlohmann::ordered_json& facts) const override;

  // Over all trees, or over that of `heads`.
  template <bool TakesBest>
  double inside(const Terminals& string, gsl::span<const int> heads, const Budget& budget) const;
  std::string write_fragment(int rule, int first, int second) const;

  SplitHead layout_;
  HeadGrammar grammar_;
  HeadBodyIndex index_;
};

}  // namespace graft::core
