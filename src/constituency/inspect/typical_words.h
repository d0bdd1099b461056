#pragma once

#include "base/value.h"
#include "constituency/grammar/grammar.h"

namespace graft::core {

// Words that illustrate each subsymbol of the first member: a tag's `count` likeliest words, or the words of
// a phrase's likeliest derivation by single rules.
Value typical_words(const Grammar& grammar, int count);

}  // namespace graft::core
