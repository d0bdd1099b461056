#pragma once

#include <gsl/span>

#include "syntax/sentence.h"

namespace graft::core {

// A phrase apart from its tree.
struct Phrase {
  int begin;
  int end;
  std::string label;
  float confidence = Tree::kNoConfidence;
};

// The tree, under ROOT, that has these phrases, which must not cross. Of two with one span, the first is
// higher.
Sentence sentence_of_phrases(gsl::span<const Word> words, gsl::span<const std::string> tags,
                             std::vector<Phrase> phrases);

// A flat tree that stands for a string, with no claim about its structure. A missing tag is "_".
Sentence unannotated_sentence(gsl::span<const Word> words, gsl::span<const std::string> tags);

// The distinct spans of two words or more, the whole among them, when a tree keeps only some tokens. They are
// sorted.
std::vector<std::pair<int, int>> spans_among(const Tree& tree, gsl::span<const int> tokens);

}  // namespace graft::core
