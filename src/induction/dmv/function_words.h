#pragma once

#include "induction/dmv/split_head.h"

namespace graft::core {

// The terminals that hardly ever bring a new word, such as determiners and auxiliaries. The text alone tells
// which.
class FunctionWords {
 public:
  FunctionWords() = default;  // none
  explicit FunctionWords(const Lexicon& lexicon)
      : is_closed_(lexicon.words.find_closed_tags(lexicon.tag_count())) {}

  // Keeps them from heading anything, unless the string has no other words. It refers to `string`.
  ArcFilter as_leaves(const Terminals& string) const;

 private:
  std::vector<bool> is_closed_;
};

}  // namespace graft::core
