#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "segment/conventions.h"
#include "syntax/word.h"

namespace graft::core {

// Whether the treebank has this canonical spelling as one token.
using IsKnownWord = std::function<bool(std::string_view)>;

// Cuts one sentence of valid UTF-8 into Penn-style tokens, each a slice of `text`.
std::vector<Word> tokenise(std::string_view text, const TokenConventions& conventions,
                           const IsKnownWord& is_known);

// Tokenises with the default conventions and no known words, for training text that has no treebank to
// follow.
inline std::vector<Word> tokenise_without_model(std::string_view text) {
  return tokenise(text, {}, [](std::string_view) { return false; });
}

}  // namespace graft::core
