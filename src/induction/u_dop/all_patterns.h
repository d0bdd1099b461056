#pragma once

#include "base/monitor.h"
#include "induction/u_dop/u_dop_grammar.h"
#include "induction/u_dop/u_dop_options.h"

namespace graft::core {

// How fragments are counted. A pattern is a fragment's frontier: see `UDopGrammar`.
struct PatternCounting {
  // If set, each sentence's trees share a weight of one, and a fragment ends at each phrase with this chance
  // (Bonnema et al. 1999). Otherwise every fragment of every tree counts once.
  std::optional<double> cut_probability;
  int gapped_length = UDopOptions().gapped_length;  // a fragment over more words has at most one gap
  float rule_share = static_cast<float>(kDefaultRuleShare);
};

// The relative frequencies of the fragments of all binary trees over some strings.
UDopGrammar count_all_patterns(gsl::span<const Terminals> strings, int terminals,
                               const PatternCounting& counting, const Monitor& monitor);

}  // namespace graft::core
