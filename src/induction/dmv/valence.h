#pragma once

#include "induction/dmv/dmv_grammar.h"
#include "induction/dmv/function_words.h"
#include "induction/string_set.h"

namespace graft::core {

// The harmonic start: all words have one valence, and a head prefers the dependants that tend to be near it.
DmvGrammar harmonic_grammar(const StringSet& data);

// One iteration of EM on a grammar with no fragments. Gives the log likelihood before it.
double reestimate_valence(const StringSet& data, const FunctionWords& leaves, double added_count, int threads,
                          const Monitor& monitor, DmvGrammar& grammar);

}  // namespace graft::core
