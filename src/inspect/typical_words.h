#pragma once

#include <nlohmann/json_fwd.hpp>

#include "grammar/grammar.h"

namespace graft::core {

// By subsymbol of the first member: a tag's `count` likeliest words, or the words of a phrase's likeliest
// derivation by single rules.
nlohmann::ordered_json typical_words(const Grammar& grammar, int count);

// By tag, its `count` most frequent words.
nlohmann::ordered_json typical_words(const TagMap& words, const StringTable& tags, int count);

}  // namespace graft::core
