#pragma once

#include "eval/alignment.h"
#include "eval/score_table.h"

namespace graft::core {

// Unlabelled bracket scores by Klein's (2005) conventions: no punctuation, labels, repeated brackets or
// brackets of one word. The whole sentence's bracket counts.
std::vector<ScoreColumn> score_unlabelled(const Alignment& pairs, int cutoff);

}  // namespace graft::core
