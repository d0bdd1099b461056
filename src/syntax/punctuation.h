#pragma once

#include <string_view>

#include "syntax/sentence.h"

namespace graft::core {

// By the tag, in any of the common tag sets, or by the word's characters if there is none. An induced model
// hides what this says, so the models of earlier releases depend on it.
bool is_punctuation(std::string_view word, std::string_view tag);

// The tokens that are not punctuation.
std::vector<int> spoken_tokens(const Sentence& sentence);

}  // namespace graft::core
