#pragma once

#include <string_view>

#include "syntax/sentence.h"

namespace graft::core {

// Whether a word is punctuation: by its tag, in any of the common tag sets, or by its characters if it has
// none. Induced models hide the words that this accepts, so a change would alter how saved models parse.
bool is_punctuation(std::string_view word, std::string_view tag);

// The indices of the words that are not punctuation.
std::vector<int> spoken_tokens(const Sentence& sentence);

}  // namespace graft::core
