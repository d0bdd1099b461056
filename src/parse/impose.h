#pragma once

#include "grammar/skeleton.h"
#include "text/sentence.h"
#include "treebank/tree.h"

namespace graft::core {

// Changes a tree in which no phrase crosses a required span so that it meets constraints which some tree can
// meet. A required span that needs a phrase and has no label gets "X". Returns whether anything changed.
bool impose(const Skeleton& skeleton, gsl::span<const Constraint> constraints, const std::string& top,
            Tree& tree);

}  // namespace graft::core
