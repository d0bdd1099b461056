#pragma once

#include <map>

#include "induced/pattern_grammar.h"

namespace graft::core {

// Takes counts by root and pattern.
PatternGrammar weigh_patterns(Trie patterns, std::array<std::vector<double>, 2> counts, int terminals,
                              float rule_share);

// By a pattern's symbols, and then by root.
using PatternCounts = std::map<std::vector<int>, std::array<double, 2>>;

PatternGrammar compile_patterns(const PatternCounts& counts, int terminals, float rule_share);

}  // namespace graft::core
