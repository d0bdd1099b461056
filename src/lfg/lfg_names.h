#pragma once

#include "lfg/lfg_grammar.h"
#include "syntax/sentence.h"

namespace graft::core {

// An `LfgFragments` with the sentences' labels, words and names, and no fragments yet.
LfgFragments list_lfg_names(gsl::span<const Sentence* const> sentences);

// A semantic form with its functions but not its name, which serves for an unseen word.
std::string without_name(std::string_view form);

}  // namespace graft::core
