#pragma once

#include <string_view>

#include "treebank/tree.h"

namespace graft::core {

// "NP" for "NP-SBJ-1" or "NP=2". A label that starts with a hyphen, such as "-LRB-", stays whole.
std::string_view without_function_tags(std::string_view label);

// The tree as learners see it: under one ROOT, and without empty elements, function tags, indices or a
// phrase whose only child is a phrase of the same label.
Tree clean(const Tree& tree);

}  // namespace graft::core
