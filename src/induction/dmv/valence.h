#pragma once

#include "induction/dmv/dmv_grammar.h"
#include "induction/dmv/function_words.h"
#include "induction/string_set.h"

namespace graft::core {

// The harmonic initialiser: all words have the same valence, and a head prefers a dependant in proportion to
// one over their distance.
DmvGrammar harmonic_grammar(const StringSet& data);

// Runs one iteration of EM on a grammar with no fragments. Returns the log likelihood before the update.
double reestimate_valence(const StringSet& data, const FunctionWords& leaves, double added_count, int threads,
                          const Monitor& monitor, DmvGrammar& grammar);

}  // namespace graft::core
