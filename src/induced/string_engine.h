#pragma once

#include "induced/alphabet.h"
#include "parse/engine.h"
#include "treebank/phrases.h"

namespace graft::core {

// A structure over terminals: either a head for each, or phrases of two or more.
struct Structure {
  std::vector<int> heads;          // none for the top one
  std::vector<float> confidences;  // of the heads, if known
  std::vector<Phrase> phrases;
  double score = 0;
};

// The base of grammars that were induced from strings. It turns words into terminals, and puts back any
// punctuation that the grammar does not see. Probabilities are of the terminals, not of the words.
class StringEngine : public Engine {
 public:
  explicit StringEngine(Alphabet alphabet);

  const Alphabet& alphabet() const { return alphabet_; }

  bool knows_word(std::string_view word) const final { return alphabet_.lexicon.knows(word); }
  bool takes_column_tag(std::string_view tag) const final;
  void describe(int words, nlohmann::ordered_json& facts) const final;

  // Each string here has a terminal or more.
  virtual std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                                 const Budget& budget) const = 0;
  virtual double score_string(const Terminals& string, const DecodeSettings& settings,
                              const Budget& budget) const = 0;
  virtual double score_structure(const Terminals& string, const Structure& structure) const = 0;

 private:
  virtual bool finds_heads() const { return false; }
  // False if the string grew past `most_words`.
  virtual bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const = 0;
  virtual void describe_grammar(nlohmann::ordered_json& facts) const = 0;

  Parse analyse(const Sentence& sentence, const ParseSettings& settings, const Budget& budget) const final;
  Tree flat_tree(const Sentence& sentence, const ParseSettings& settings) const final;
  double score_sentence(const Sentence& sentence, const ParseSettings& settings,
                        const Budget& budget) const final;
  std::optional<Tree> draw_tree(Random& random, int most_words) const final;
  double score_tree(const Tree& tree, const ParseSettings& settings, const Monitor& monitor) const final;

  Alphabet alphabet_;
  std::vector<Lottery<int>> words_;  // by terminal
};

inline constexpr std::string_view kUnnamedPhrase = "X";

}  // namespace graft::core
