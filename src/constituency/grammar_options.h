#pragma once

#include "constituency/grammar/coarse_grammar.h"
#include "constituency/span_scorer/span_scorer_options.h"

namespace graft::core {

// The options of every method that learns from a phrase-structure treebank.
struct GrammarOptions {
  int members = 1;
  Branching binarisation = Branching::right;
  SpanScorerOptions span_scorer;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
