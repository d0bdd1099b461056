#pragma once

#include "constituency/grammar/coarse_grammar.h"
#include "syntax/parse_input.h"

namespace graft::core {

// Edits a tree so that it meets the constraints. They must be satisfiable, and no phrase of the tree may
// cross a required span. A required span that needs a phrase and has no label gets "X". Returns whether
// anything changed.
bool impose(const CoarseGrammar& coarse, gsl::span<const Constraint> constraints, const std::string& top,
            Sentence& sentence);

}  // namespace graft::core
