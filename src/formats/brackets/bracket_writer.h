#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// One line of Penn brackets that reads back as the same tree.
std::string to_brackets(const Sentence& sentence);

// One line of Penn brackets for the subtree under the node `top`.
std::string subtree_to_brackets(const Sentence& sentence, int top);

// Whether brackets can hold all that the sentence has.
bool fits_brackets(const Sentence& sentence);

}  // namespace graft::core
