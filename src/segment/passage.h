#pragma once

#include "syntax/word.h"

namespace graft::core {

// The text of one sentence, with its place in what it was cut from.
struct Passage {
  std::string text;
  size_t line = 1;
  size_t start = 0;
  std::vector<Word> words;   // if finding the sentence's end has already found them
  bool is_abridged = false;  // it had a word past the limit on a line, so it cannot be parsed
};

}  // namespace graft::core
