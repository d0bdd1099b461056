#pragma once

#include "induction/dmv/split_head.h"

namespace graft::core {

// The closed-class terminals, such as determiners and auxiliaries. They are found from the text alone, as
// those that hardly ever bring a new word.
class FunctionWords {
 public:
  FunctionWords() = default;  // has no function words
  explicit FunctionWords(const Lexicon& lexicon)
      : is_closed_(lexicon.words.find_closed_tags(lexicon.tag_count())) {}

  // A filter under which no function word is a head or the root, unless the string has only function words.
  // `string` must outlive the filter.
  ArcFilter as_leaves(const Terminals& string) const;

 private:
  std::vector<bool> is_closed_;
};

}  // namespace graft::core
