#pragma once

#include "base/value.h"
#include "component/fragment_list.h"
#include "component/generator.h"
#include "component/parser.h"
#include "induction/alphabet.h"
#include "syntax/phrases.h"

namespace graft::core {

// A structure over terminals: either a head for each, or phrases of two or more.
struct Structure {
  std::vector<int> heads;          // none for the root word
  std::vector<float> confidences;  // of the heads, if known
  std::vector<Phrase> phrases;
  double score = 0;
};

// The base of grammars that were induced from strings. It turns words into terminals, and puts back any
// punctuation that the grammar does not see. Probabilities are of the terminals, not of the words.
class InducedParser : public Parser, public SamplingGenerator, public FragmentSource {
 public:
  explicit InducedParser(Alphabet alphabet);

  const Alphabet& alphabet() const { return alphabet_; }

  bool knows_word(std::string_view word) const final { return alphabet_.lexicon.knows(word); }
  bool takes_column_tag(std::string_view tag) const final;
  void describe(int words, Value& facts) const final;
  const Generator* as_generator() const final { return this; }
  const FragmentSource* as_fragment_source() const final { return this; }
  double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                        const Monitor& monitor) const final;

  // Each family implements these three over terminals. `string` is never empty, and the two scores are log
  // probabilities unless the decoder ranks by something else.
  virtual std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                                 const Budget& budget) const = 0;
  virtual double score_string(const Terminals& string, const DecodeSettings& settings,
                              const Budget& budget) const = 0;
  virtual double score_structure(const Terminals& string, const Structure& structure) const = 0;

 private:
  virtual bool finds_heads() const { return false; }
  // Samples a string with its structure. False if the string grew past `most_words`.
  virtual bool draw(Random& random, int most_words, Terminals& string, Structure& structure) const = 0;
  virtual void describe_grammar(Value& facts) const = 0;

  Parse analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const final;
  Sentence flat_analysis(const Task& task, const ParseSettings& settings) const final;
  double sum_analyses(const Task& task, const ParseSettings& settings, const Budget& budget) const final;
  std::optional<Sentence> draw_sentence(Random& random, int most_words) const final;

  Alphabet alphabet_;
  std::vector<Categorical<int>> words_;  // by terminal
};

inline constexpr std::string_view kUnnamedPhrase = "X";

}  // namespace graft::core
