#pragma once

#include <string>

namespace graft::core {

struct Token {
  std::string text;
  // Byte offsets in the sentence's text. Tokens that came as a list count as joined by single spaces.
  int begin = 0;
  int end = 0;

  bool operator==(const Token&) const = default;
};

}  // namespace graft::core
