#pragma once

#include <optional>
#include <string>

#include "base/report.h"
#include "grammar/grammar.h"
#include "options/options.h"
#include "parse/engine.h"
#include "text/conventions.h"
#include "text/sentence_stream.h"
#include "treebank/head_rules.h"

namespace graft::core {

struct Provenance {
  std::string version;
  std::string method;
  Options::Record options;
  int64_t sentences = 0;
  int64_t tokens = 0;
  std::optional<double> dev_score;
  std::string dev_measure = "f1";  // its key in an evaluation
};

// All that a model file holds. Immutable, and any number of threads may share one.
class Model {
 public:
  // `head_rules` is the text of those that it was trained with, or empty for the built-in ones.
  Model(Provenance provenance, TokenConventions conventions, std::shared_ptr<const Engine> engine,
        std::string head_rules = "");

  // The product of one or more models that were trained on the same trees.
  static std::shared_ptr<const Model> combine(gsl::span<const Model* const> models);

  const Provenance& provenance() const { return provenance_; }
  const TokenConventions& conventions() const { return conventions_; }
  const std::string& head_rules() const { return head_rules_text_; }
  const Engine& engine() const { return *engine_; }
  // Null if it is of another kind.
  template <class Kind>
  const Kind* engine_as() const {
    return dynamic_cast<const Kind*>(engine_.get());
  }
  // Fails for a model that has none.
  const Grammar& grammar() const;

  // Cuts text as the model's treebank would.
  std::vector<Token> tokenise(std::string_view text) const;
  // One sentence's tokens, and any tags. Fails if the text is not what `input` says.
  Sentence cut(std::string_view text, Input input) const;

  // The engine's, with the heads that the model's own rules find.
  Parse parse(const Sentence& sentence, const ParseSettings& settings, const Monitor& monitor) const;

  Report describe(int typical_words = 0) const;

 private:
  Provenance provenance_;
  TokenConventions conventions_;
  std::shared_ptr<const Engine> engine_;
  std::string head_rules_text_;
  HeadRules head_rules_;
};

}  // namespace graft::core
