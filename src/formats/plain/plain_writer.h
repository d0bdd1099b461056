#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// The words on one line, with a space between them.
std::string to_token_line(const Sentence& sentence);

// The words on one line, each as word/TAG.
std::string to_tagged_line(const Sentence& sentence);

}  // namespace graft::core
