#pragma once

#include "lfg/lfg_search.h"
#include "parse/engine.h"

namespace graft::core {

// Parses by c-structures, and then keeps the derivations whose f-structures are valid (Bod 2000b, section 4).
class LfgEngine : public Engine {
 public:
  explicit LfgEngine(LfgFragments fragments);

  const LfgGrammar& grammar() const { return grammar_; }

  bool knows_word(std::string_view word) const override { return !find_word(word).empty(); }
  void describe(int words, nlohmann::ordered_json& facts) const override;
  Report fragments(const FragmentQuery& query) const override;

 private:
  Parse analyse(const Sentence& sentence, const ParseSettings& settings, const Budget& budget) const override;
  Tree flat_tree(const Sentence& sentence, const ParseSettings& settings) const override;
  double score_sentence(const Sentence& sentence, const ParseSettings& settings,
                        const Budget& budget) const override;
  double score_tree(const Tree& tree, const ParseSettings& settings, const Monitor& monitor) const override;
  Decoder usual_decoder() const override { return Decoder::n_best_derivations; }
  std::optional<Tree> draw_tree(Random& random, int most_words) const override;

  TagMap::Items find_word(std::string_view word) const;
  // By token, the items of the grammar's words that it may be.
  std::vector<std::vector<int>> look_up(const Sentence& sentence) const;
  // An edge's rule is its shape. With `sums_variants`, its score includes what Discard makes.
  ScoredForest build_forest(const Sentence& sentence, Discarding discarding, bool sums_variants,
                            const Budget& budget) const;

  LfgGrammar grammar_;
  std::vector<Lottery<int>> shapes_;  // by label, without those of unseen words
};

}  // namespace graft::core
