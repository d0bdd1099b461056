#pragma once

#include <string_view>

#include "treebank/tree_reader.h"

namespace graft::core {

// "NP" for "NP-SBJ-1" or "NP=2". A label that starts with a hyphen, such as "-LRB-", stays whole.
std::string_view without_function_tags(std::string_view label, std::string_view separators = "-=");

// The tree as learners see it: under one ROOT, and without empty elements, indices, a phrase whose only child
// is a phrase of the same category, or what else `settings` drops.
Tree clean(const Tree& tree, const ReadSettings& settings);

}  // namespace graft::core
