#pragma once

#include "syntax/corpus.h"

namespace graft::core {

// Each gold tree with its test tree, which is empty for a failed parse.
using Alignment = std::vector<std::pair<const Sentence*, const Sentence*>>;

// Pairs the trees by position, or fails, naming the first pair that does not align. Without `checks_words`,
// only the numbers of trees must agree.
Alignment align(const Corpus& gold, const Corpus& test, bool checks_words);

}  // namespace graft::core
