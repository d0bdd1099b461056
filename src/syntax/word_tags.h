#pragma once

#include "syntax/tree.h"
#include "syntax/word.h"

namespace graft::core {

// Gives each word that lacks it the tag of its leaf: as its UPOS if all the tree's tags are universal ones,
// and otherwise as its XPOS.
void copy_leaf_tags(const Tree& tree, gsl::span<Word> words);

}  // namespace graft::core
