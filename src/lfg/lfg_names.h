#pragma once

#include "lfg/lfg_grammar.h"
#include "syntax/sentence.h"

namespace graft::core {

// Fragments that have only their labels, words and names.
LfgFragments list_lfg_names(gsl::span<const Sentence* const> trees);

// The form of a word that was not seen: the same with no name.
std::string without_name(std::string_view form);

}  // namespace graft::core
