#pragma once

#include <nlohmann/json_fwd.hpp>

#include "grammar/grammar.h"

namespace graft::core {

// Adds the grammar's sizes to an object.
void describe_grammar(const Grammar& grammar, nlohmann::ordered_json& facts);

}  // namespace graft::core
