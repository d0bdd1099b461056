#pragma once

#include <gsl/span>

#include "syntax/sentence.h"

namespace graft::core {

// Whether an edge label marks the head, as in Negra and the treebanks that follow it.
inline bool is_head_edge(std::string_view label) { return label == "HD" || label == "hd"; }

// Each node's head child by the labels of the edges, or nothing if none of those says anything of heads.
// `edges` has, by node, the label of the edge to its parent, which is empty if it has none.
std::vector<int> find_heads_by_edges(const Sentence& sentence, gsl::span<const std::string_view> edges);

}  // namespace graft::core
