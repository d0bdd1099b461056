#pragma once

#include "grammar/refinement.h"

// What a grammar makes use of, after Liang et al. 2007, section 3.1.
namespace graft::core {

// The states that had at least a millionth of their symbol's rewritings in training.
int count_used_states(const Refinement& grammar, int symbol);

// The refined rules of those states with a weight of at least a millionth. Words are not counted.
int64_t count_effective_rules(const Skeleton& skeleton, const Refinement& grammar);

}  // namespace graft::core
