#pragma once

#include <string>
#include <vector>

#include "text/scene.h"
#include "text/token.h"

namespace graft::core {

// The text of one sentence, with its place in what it was cut from.
struct Passage {
  std::string text;
  size_t line = 1;
  size_t start = 0;
};

// A span of tokens that must, or must not, be a constituent.
struct Constraint {
  bool is_required;
  int begin;
  int end;
  std::string label;  // empty for any
};

// What the parser is given.
struct Sentence {
  std::vector<Token> tokens;
  std::vector<std::string> tags;       // none, or one for each token, empty where the parser is to choose
  std::vector<std::string> fine_tags;  // none, or the column XPOS of CoNLL-U
  Scene scene;
  std::vector<Constraint> constraints;
};

}  // namespace graft::core
