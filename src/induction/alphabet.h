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
    std::vector<int> tokens;        // by terminal
    std::vector<std::string> tags;  // by token, to show in the tree
  };

  StringTable names;
  Lexicon lexicon;          // its tags are the terminals
  bool is_tag_set = false;  // and not classes of words, so that given tags are heeded
  bool drops_punctuation = true;

  int size() const { return names.size(); }
  // A sentence that is all punctuation has no terminals.
  Reading read(const ParseInput& input) const;
  void validate() const;
};

}  // namespace graft::core
