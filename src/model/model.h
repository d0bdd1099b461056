#pragma once

#include <optional>
#include <string>

#include "base/report.h"
#include "options/options.h"
#include "parse/parser.h"
#include "text/conventions.h"
#include "text/sentence_stream.h"

namespace graft::core {

struct Provenance {
  std::string version;
  std::string method;
  Options::Record options;
  int64_t sentences = 0;
  int64_t tokens = 0;
  std::optional<double> dev_score;
};

// All that a model file holds. Immutable, and any number of threads may share one.
class Model {
 public:
  Model(Provenance provenance, TokenConventions conventions, Grammar grammar)
      : provenance_(std::move(provenance)), conventions_(conventions), parser_(std::move(grammar)) {}

  // The product of one or more models that were trained on the same trees.
  static std::shared_ptr<const Model> combine(gsl::span<const Model* const> models);

  const Provenance& provenance() const { return provenance_; }
  const TokenConventions& conventions() const { return conventions_; }
  const Grammar& grammar() const { return parser_.grammar(); }
  const Parser& parser() const { return parser_; }

  // Cuts text as the model's treebank would.
  std::vector<Token> tokenise(std::string_view text) const;
  // One sentence's tokens, and any tags. Fails if the text is not what `input` says.
  Sentence cut(std::string_view text, Input input) const;

  Report describe() const;

 private:
  Provenance provenance_;
  TokenConventions conventions_;
  Parser parser_;
};

}  // namespace graft::core
