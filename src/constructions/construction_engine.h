#pragma once

#include "constructions/interpretation.h"
#include "parse/engine.h"

namespace graft::core {

// Finds what an utterance means among some situations, and puts situations into words. In its trees, a phrase
// is a construction, and each label has the features of a node.
class ConstructionEngine : public Engine {
 public:
  explicit ConstructionEngine(Constructicon constructicon);

  const Constructicon& constructicon() const { return constructicon_; }

  Corpus generate(const Corpus* meanings, const GenerateSettings& settings,
                  const Monitor& monitor) const override;
  bool knows_word(std::string_view word) const override {
    return constructicon_.words.find(folded_spelling(word)) >= 0;
  }
  void describe(int words, nlohmann::ordered_json& facts) const override;
  Report fragments(const FragmentQuery& query) const override;

  // How the constructicon spells a word.
  static std::string folded_spelling(std::string_view word);

 private:
  Parse analyse(const Sentence& sentence, const ParseSettings& settings, const Budget& budget) const override;
  Tree flat_tree(const Sentence& sentence, const ParseSettings& settings) const override;
  double score_sentence(const Sentence& sentence, const ParseSettings& settings,
                        const Budget& budget) const override;
  double score_tree(const Tree& tree, const ParseSettings& settings, const Monitor& monitor) const override;
  Decoder usual_decoder() const override { return Decoder::automatic; }
  std::optional<Tree> draw_tree(Random& random, int most_words) const override;

  std::string write_construction(const Construction& construction) const;

  Constructicon constructicon_;
};

}  // namespace graft::core
