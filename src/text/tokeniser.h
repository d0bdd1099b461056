#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "text/conventions.h"
#include "text/sentence.h"

namespace graft::core {

// Whether the treebank has this canonical spelling as one token.
using IsKnownWord = std::function<bool(std::string_view)>;

// Cuts one sentence of valid UTF-8 into Penn-style tokens, each a slice of `text`.
std::vector<Token> tokenise(std::string_view text, const TokenConventions& conventions,
                            const IsKnownWord& is_known);

// Cuts at spaces, tabs and stray CRs only.
std::vector<Token> split_tokens(std::string_view text);

// The same for tokens of the form word/TAG. One with nothing after its last slash has no tag.
Sentence split_tagged(std::string_view text);

// For training text, which has no treebank's conventions to follow.
inline std::vector<Token> tokenise_without_model(std::string_view text) {
  return tokenise(text, {}, [](std::string_view) { return false; });
}

}  // namespace graft::core
