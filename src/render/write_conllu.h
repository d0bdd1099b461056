#pragma once

#include <string>
#include <string_view>

#include "treebank/tree.h"

namespace graft::core {

// The tree's rows, each with a line end: those that it came from, or else new ones.
std::string to_conllu(const Tree& tree);

// `sentence` with the heads and relations of a tree over its words, and with the tree's tags where it has
// none.
std::string fill_conllu(std::string_view sentence, const Tree& tree);

}  // namespace graft::core
