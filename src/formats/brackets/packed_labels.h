#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// Takes out of a bracketed tree's labels what the SPMRL treebanks pack into them, as in
// `N##lem=Igel|case=nom##`, and gives the lemma and the features to the word.
void unpack_features(Sentence& sentence);

// Gives the tree the heads that its function tags show, if they are Negra's, as in `VVFIN-HD` and `NN-NK`.
void unpack_heads(Sentence& sentence);

}  // namespace graft::core
