#pragma once

#include <map>

#include "induction/u_dop/u_dop_grammar.h"

namespace graft::core {

// Takes counts by root and pattern.
UDopGrammar weigh_patterns(Trie patterns, std::array<std::vector<double>, 2> counts, int terminals,
                           float rule_share);

// By a pattern's symbols, and then by root.
using PatternCounts = std::map<std::vector<int>, std::array<double, 2>>;

UDopGrammar compile_patterns(const PatternCounts& counts, int terminals, float rule_share);

}  // namespace graft::core
