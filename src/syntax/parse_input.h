#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// A span of words that must, or must not, be a constituent.
struct Constraint {
  bool is_required;
  int begin;
  int end;
  std::string label;  // empty for any
};

// A sentence that is to be parsed, with what the caller asks of its analysis.
struct ParseInput {
  Sentence sentence;              // it has no tree yet
  std::vector<std::string> tags;  // none, or one for each word, which is empty where the model is to choose
  std::vector<Constraint> constraints;

  const std::vector<Word>& words() const { return sentence.words; }
};

}  // namespace graft::core
