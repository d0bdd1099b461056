#pragma once

#include "syntax/parse_input.h"
#include "tag/lexicon.h"

namespace graft::core {

using Terminals = std::vector<int>;

// How a sentence becomes the string of terminals that an induced grammar sees.
struct Alphabet {
  static constexpr int kMostTerminals = 512;  // part of the model file's format

  struct Reading {
    Terminals terminals;
    std::vector<int> tokens;        // by terminal, the index of its word in the sentence
    std::vector<std::string> tags;  // by word, to show in the tree
  };

  StringTable names;
  Lexicon lexicon;          // its tags are the terminals
  bool is_tag_set = false;  // the terminals are tags and not word classes, so given tags are heeded
  bool drops_punctuation = true;

  int size() const { return names.size(); }
  // Maps a sentence's words to terminals. A sentence that is all hidden punctuation has none.
  Reading read(const ParseInput& input) const;
  void validate() const;
};

}  // namespace graft::core
