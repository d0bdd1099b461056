#pragma once

#include "treebank/tree.h"

namespace graft::core {

// An f-structure for a cleaned Penn-style tree, from its heads, its configuration and any function tags.
// docs/formats.md gives the rules.
FStructure derive_f_structure(const Tree& tree);

}  // namespace graft::core
