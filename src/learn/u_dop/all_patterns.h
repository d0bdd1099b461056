#pragma once

#include "base/monitor.h"
#include "induced/pattern_grammar.h"

namespace graft::core {

struct PatternCounting {
  // If set, each sentence's trees share a weight of one, and a fragment ends at each phrase with this chance
  // (Bonnema et al. 1999). Otherwise every fragment of every tree counts once.
  std::optional<double> cut_probability;
  int gapped_length = 10;  // a fragment over more words has at most one gap
  float rule_share = 0.05F;
};

// The relative frequencies of the fragments of all binary trees over some strings.
PatternGrammar count_all_patterns(gsl::span<const Terminals> strings, int terminals,
                                  const PatternCounting& counting, const Monitor& monitor);

}  // namespace graft::core
