#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// An f-structure for a cleaned Penn-style tree, from its heads, its configuration and any function tags.
// docs/formats.md gives the rules.
FStructure derive_f_structure(const Sentence& sentence);

}  // namespace graft::core
