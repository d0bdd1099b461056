#pragma once

#include <gsl/span>
#include <string>
#include <vector>

#include "base/optional_text.h"

namespace graft::core {

// One word of a sentence, with what a treebank or a tagger says of it. The tag that a constituency tree has
// over the word is that tree's leaf, so it may differ from both tags here.
struct Word {
  std::string form;
  // Byte offsets in the sentence's text. Words that came as a list count as joined by single spaces.
  int begin = 0;
  int end = 0;

  // Each is empty where it is not known.
  OptionalText upos;      // the universal part of speech, such as NOUN
  OptionalText xpos;      // the treebank's own tag, such as NNS
  OptionalText features;  // such as Number=Plur|Person=3
  OptionalText lemma;

  bool operator==(const Word&) const = default;
};

// Adds a word that has no place in a text, as if it followed the last after one space.
Word& append_word(std::vector<Word>& words, std::string form);

// Each word's `canonical_spelling`. In a sentence, a straight double quote can also be told to open or close.
std::vector<std::string> canonical_spellings(gsl::span<const Word> words);

}  // namespace graft::core
