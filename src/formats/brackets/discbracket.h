#pragma once

#include "formats/common/graph_reader.h"

namespace graft::core {

// The graph of a tree in discbracket notation, where each leaf has its word's position: `(VP (ADV 0=Heute)
// (VVPP 3=gejagt))`. In the older form a leaf is only the position, and the words are in `after_tab`, the
// rest of the tree's line. Any other tree gives nothing. Fails, with no place, if two leaves have one
// position.
std::optional<SentenceGraph> read_discbracket(const Sentence& written, std::string_view after_tab);

}  // namespace graft::core
