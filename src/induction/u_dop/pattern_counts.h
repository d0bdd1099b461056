#pragma once

#include <map>

#include "induction/u_dop/u_dop_grammar.h"

namespace graft::core {

// Makes a grammar by relative frequency, from `counts[root][pattern]`. A pattern is a fragment's frontier.
UDopGrammar weigh_patterns(Trie patterns, std::array<std::vector<double>, 2> counts, int terminals,
                           float rule_share);

// Maps a pattern's symbols to its count under each root.
using PatternCounts = std::map<std::vector<int>, std::array<double, 2>>;

UDopGrammar compile_patterns(const PatternCounts& counts, int terminals, float rule_share);

}  // namespace graft::core
