#pragma once

#include "base/value.h"
#include "component/fragment_list.h"
#include "component/generator.h"
#include "component/parser.h"
#include "lfg/lfg_search.h"

namespace graft::core {

// Parses by c-structures, and then keeps the derivations whose f-structures are valid (Bod 2000b, section 4).
class LfgParser : public Parser, public SamplingGenerator, public FragmentSource {
 public:
  static const ComponentType kType;

  explicit LfgParser(LfgFragments fragments);

  const LfgGrammar& grammar() const { return grammar_; }

  bool knows_word(std::string_view word) const override { return !find_word(word).empty(); }
  void describe(int words, Value& facts) const override;
  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  const Generator* as_generator() const override { return this; }
  const FragmentSource* as_fragment_source() const override { return this; }
  double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                        const Monitor& monitor) const override;
  FragmentList fragments(const FragmentQuery& query) const override;

 private:
  Parse analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Sentence flat_analysis(const Task& task, const ParseSettings& settings) const override;
  double sum_analyses(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Decoder usual_decoder() const override { return Decoder::n_best_derivations; }
  std::optional<Sentence> draw_sentence(Random& random, int most_words) const override;

  TagMap::Items find_word(std::string_view word) const;
  // For each word, the (word, tag) items of the grammar's `words` that it may be.
  std::vector<std::vector<int>> look_up(const ParseInput& input) const;
  // In this forest, an edge's rule is its shape. With `sums_variants`, its score includes the fragments that
  // Discard makes.
  ScoredForest build_forest(const ParseInput& input, Discarding discarding, bool sums_variants,
                            const Budget& budget) const;

  LfgGrammar grammar_;
  std::vector<Categorical<int>> shapes_;  // by label, without those of unseen words
};

}  // namespace graft::core
