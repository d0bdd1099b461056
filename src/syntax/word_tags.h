#pragma once

#include "syntax/tree.h"
#include "syntax/word.h"

namespace graft::core {

// Whether all the tree's tags are the parts of speech of Universal Dependencies.
bool has_universal_tags(const Tree& tree);

// Gives each word that lacks it the tag of its leaf: as its UPOS if all the tree's tags are universal ones,
// and otherwise as its XPOS.
void copy_leaf_tags(const Tree& tree, gsl::span<Word> words);

// Gives each word that has no UPOS the nearest one to the tag of its leaf. The Penn Treebank's tags are
// known. A word with any other is PUNCT if it has only punctuation, and otherwise X.
void derive_universal_tags(const Tree& tree, gsl::span<Word> words);

}  // namespace graft::core
