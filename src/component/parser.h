#pragma once

#include "base/budget.h"
#include "component/component.h"
#include "component/scorer.h"

namespace graft::core {

// The base of the components that give a sentence its tree. It holds each sentence to the limits of the call,
// and falls back on a flat tree, so that a kind of parser has only its own search to write.
class Parser : public Component, public Vocabulary, public Scorer {
 public:
  void connect(Wiring& wiring) const final;
  void admit(const Task& task, const ParseSettings& settings) const final;
  void annotate(Batch batch, const Call& call) const final;
  const Vocabulary* as_vocabulary() const final { return this; }
  const Scorer* as_scorer() const final { return this; }

  // Parses one task's sentence. `annotate` calls this for each task of its batch.
  Parse parse(const Task& task, const ParseSettings& settings, const Monitor& monitor) const;

  double score_sentence(const Task& task, const ParseSettings& settings, const Monitor& monitor) const final;

 private:
  // Fails unless earlier components leave what this parser reads.
  virtual void check_wiring(const Wiring& /*wiring*/) const {}
  // Fails if this kind of parser cannot parse so many words with these settings.
  virtual void check_request(int /*length*/, const ParseSettings& /*settings*/) const {}
  virtual bool takes_constraints() const { return false; }
  virtual Decoder usual_decoder() const { return Decoder::max_rule_product; }

  // The search that each kind of parser supplies. In all three methods the sentence has at least one word,
  // and a budget's monitor has the sentence's deadline.

  // Gives no analyses if the grammar has none.
  virtual Parse analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const = 0;
  virtual Sentence flat_analysis(const Task& task, const ParseSettings& settings) const = 0;
  virtual double sum_analyses(const Task& task, const ParseSettings& settings,
                              const Budget& budget) const = 0;

  ParseSettings with_decoder(ParseSettings settings) const;
  void check_constraints(const ParseInput& input, const ParseSettings& settings) const;
};

// Fails for a decoder that a parser does not have. `known` lists those that it has.
[[noreturn]] void refuse_decoder(std::string_view known);

}  // namespace graft::core
