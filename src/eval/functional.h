#pragma once

#include "eval/alignment.h"
#include "eval/score_table.h"

namespace graft::core {

// Scores LFG analyses. A phrase is right if the gold tree has one with its label and words whose f-structure
// unit has the same content (Bod 2000a, section 3.2).
std::vector<ScoreColumn> score_functional(const Alignment& pairs, int cutoff);

}  // namespace graft::core
