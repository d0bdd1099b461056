#pragma once

#include "component/component.h"

namespace graft::core {

// Shows a model the plain spelling of each word that it does not know as it is typeset, such as "find" with a
// ligature. A word that the model was trained on is left alone, so every model keeps its own vocabulary.
class PlainWords {
 public:
  PlainWords() = default;
  // Respells the words in place.
  PlainWords(gsl::span<Word> words, const Vocabulary& vocabulary);

  // Gives a copy of those words their own forms back.
  void restore(gsl::span<Word> words) const;

 private:
  std::vector<std::pair<size_t, std::string>> originals_;  // each with its word's index
};

}  // namespace graft::core
