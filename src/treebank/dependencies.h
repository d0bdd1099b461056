#pragma once

#include <string_view>
#include <vector>

#include "treebank/head_rules.h"
#include "treebank/tree.h"

namespace graft::core {

struct Dependency {
  int head = 0;  // counted from 1, with 0 for the top word
  std::string_view relation;
};

// One for each token. A tree of the shape that `ConlluReader` gives has its heads and relations in it. In any
// other, `rules` find the heads, and the relations are "dep".
std::vector<Dependency> find_dependencies(const Tree& tree, const HeadRules& rules);

}  // namespace graft::core
