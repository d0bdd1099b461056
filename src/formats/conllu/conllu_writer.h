#pragma once

#include "formats/conllu/conllu_fields.h"

namespace graft::core {

// The sentence's rows, each with a line end. If it has no dependencies, head rules find them in its tree.
std::string to_conllu(const Sentence& sentence);

// The same with a "sent_id" from its place, unless it has one, or is a treebank's own CoNLL-U.
std::string to_numbered_conllu(const Sentence& sentence, const SentenceNumber& place);

}  // namespace graft::core
