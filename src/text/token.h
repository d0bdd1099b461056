#pragma once

#include <string>
#include <vector>

namespace graft::core {

struct Token {
  std::string text;
  // Byte offsets in the sentence's text. Tokens that came as a list count as joined by single spaces.
  int begin = 0;
  int end = 0;

  bool operator==(const Token&) const = default;
};

// For a word that has no place in a text: it is taken to follow the last after one space.
inline void append_token(std::vector<Token>& tokens, std::string word) {
  const int begin = tokens.empty() ? 0 : tokens.back().end + 1;
  const int end = begin + static_cast<int>(word.size());
  tokens.push_back({std::move(word), begin, end});
}

}  // namespace graft::core
