#pragma once

#include "constituency/grammar/latent_grammar.h"

// What a grammar makes use of, after Liang et al. 2007, section 3.1.
namespace graft::core {

// The subsymbols that had at least a millionth of their symbol's rewritings in training.
int count_used_subsymbols(const LatentGrammar& grammar, int symbol);

// The refined rules of those subsymbols with a weight of at least a millionth. Words are not counted.
int64_t count_effective_rules(const CoarseGrammar& coarse, const LatentGrammar& grammar);

}  // namespace graft::core
