#pragma once

#include "constituency/grammar/coarse_grammar.h"
#include "syntax/parse_input.h"

namespace graft::core {

// Changes a tree in which no phrase crosses a required span so that it meets constraints which some tree can
// meet. A required span that needs a phrase and has no label gets "X". Returns whether anything changed.
bool impose(const CoarseGrammar& coarse, gsl::span<const Constraint> constraints, const std::string& top,
            Sentence& sentence);

}  // namespace graft::core
