#pragma once

#include "eval/alignment.h"
#include "eval/score_table.h"

namespace graft::core {

// The measures of Beekhuizen et al. 2014, section 5, for comprehension and for generation. Each is a mean
// over items.
std::vector<ScoreColumn> score_meanings(const Alignment& pairs);

}  // namespace graft::core
