#pragma once

#include <gsl/span>
#include <vector>

#include "syntax/word.h"

namespace graft::core {

// The index of the first token of each of a paragraph's sentences but the first.
std::vector<int> find_sentence_starts(gsl::span<const Word> tokens);

}  // namespace graft::core
