#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// The sentence's rows, each with a line end. If it has no dependencies, head rules find them in its tree.
std::string to_conllu(const Sentence& sentence);

}  // namespace graft::core
