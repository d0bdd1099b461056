#pragma once

#include "base/report.h"
#include "query/pattern.h"
#include "treebank/corpus.h"

namespace graft::core {

// Each node that matches, once, with the first nodes that can have the pattern's names. A tree takes at most
// the square of its size for each relation. `most` is zero for no limit.
Report query(const Corpus& corpus, const Pattern& pattern, int most, const Monitor& monitor);

}  // namespace graft::core
