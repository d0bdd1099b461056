#pragma once

#include "base/value.h"
#include "component/fragment_list.h"
#include "component/generator.h"
#include "component/parser.h"
#include "constructions/interpretation.h"

namespace graft::core {

// Finds what an utterance means among some situations, and puts situations into words. In its trees, a phrase
// is a construction, and each label has the features of a node.
class ConstructionParser : public Parser, public Generator, public FragmentSource {
 public:
  static const ComponentType kType;

  explicit ConstructionParser(Constructicon constructicon);

  const Constructicon& constructicon() const { return constructicon_; }

  Corpus generate(const Corpus* meanings, const GenerateSettings& settings,
                  const Monitor& monitor) const override;
  bool knows_word(std::string_view word) const override {
    return constructicon_.words.find(folded_spelling(word)) >= 0;
  }
  void describe(int words, Value& facts) const override;
  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  const Generator* as_generator() const override { return this; }
  const FragmentSource* as_fragment_source() const override { return this; }
  double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                        const Monitor& monitor) const override;
  FragmentList fragments(const FragmentQuery& query) const override;

  // A word as the constructicon spells it: canonical, and in lower case.
  static std::string folded_spelling(std::string_view word);

 private:
  Parse analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Sentence flat_analysis(const Task& task, const ParseSettings& settings) const override;
  double sum_analyses(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Decoder usual_decoder() const override { return Decoder::automatic; }

  std::string write_construction(const Construction& construction) const;

  Constructicon constructicon_;
};

}  // namespace graft::core
