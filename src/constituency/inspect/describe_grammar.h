#pragma once

#include "base/value.h"
#include "constituency/grammar/grammar.h"

namespace graft::core {

// Adds the grammar's sizes to an object.
void describe_grammar(const Grammar& grammar, Value& facts);

}  // namespace graft::core
