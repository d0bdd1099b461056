#pragma once

#include <string>
#include <vector>

#include "text/token.h"

namespace graft::core {

// What the parser is given.
struct Sentence {
  std::vector<Token> tokens;
  std::vector<std::string> tags;  // none, or one for each token, empty where the parser is to choose
};

}  // namespace graft::core
