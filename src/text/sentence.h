#pragma once

#include <string>
#include <vector>

#include "text/token.h"

namespace graft::core {

// The text of one sentence, with its place in what it was cut from.
struct Passage {
  std::string text;
  size_t line = 1;
  size_t start = 0;
};

// What the parser is given.
struct Sentence {
  std::vector<Token> tokens;
  std::vector<std::string> tags;  // none, or one for each token, empty where the parser is to choose
};

}  // namespace graft::core
