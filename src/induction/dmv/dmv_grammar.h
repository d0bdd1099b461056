#pragma once

#include "hypergraph/fragment_graph.h"
#include "induction/dmv/split_head.h"

namespace graft::core {

// A tree-substitution grammar over the split-head grammar, as in Cohn et al. 2010, Table 1. A symbol is
// rewritten by a listed fragment or, with its base share, by one that the base distribution grows rule by
// rule. With no fragments, and shares and stops of one, it is the dependency model with valence.
struct DmvGrammar {
  Table<float> rule_probabilities;
  // The next three are indexed by symbol.
  Table<float> stops;  // P(a fragment from the base distribution ends at this symbol)
  Table<float> base_shares;
  Table<float> totals;  // the rewritings that the weights were estimated from

  // A body is a node of a fragment with all that is below it: a rule and two parts, each a body or a
  // frontier. These are indexed by body, and a part comes before the bodies that have it.
  Table<int> rules;
  Table<int> firsts;
  Table<int> seconds;
  Table<float> weights;  // zero for a body that is only a part of larger fragments

  void validate(const SplitHead& layout) const;

  // The interface through which `DmvChart` reads the weights.
  double rule_probability(int /*symbol*/, int rule) const { return rule_probabilities[rule]; }
  double stop(int symbol) const { return stops[symbol]; }
  double base_share(int symbol) const { return base_shares[symbol]; }
  double weight(int /*symbol*/, int body) const { return weights[body]; }
};

// Gives each body a slot in the chart's cells for its root symbol, and lists the bodies by rule.
class DmvBodyIndex {
 public:
  // A cell's first three slots hold the symbol's inside score as a substitution site, as a child in a
  // fragment that the base distribution grows, and as rewritten by one of the base distribution's rules.
  enum Slot { kFrontierSlot, kChildSlot, kBaseSlot, kFirstBodySlot };

  struct Match {
    int first;
    int second;
    int slot;
  };

  explicit DmvBodyIndex(const SplitHead& layout)
      : layout_(layout), by_rule_(layout.rule_count()), by_symbol_(layout.symbol_count()) {}

  // Bodies are numbered as they are added.
  void add(int rule, int first, int second);
  void clear();

  int size() const { return size_of(slots_); }
  const std::vector<Match>& matches(int rule) const { return by_rule_[rule]; }
  const std::vector<int>& bodies(int symbol) const { return by_symbol_[symbol]; }

 private:
  SplitHead layout_;
  std::vector<std::vector<Match>> by_rule_;
  std::vector<std::vector<int>> by_symbol_;
  std::vector<int> slots_;
};

}  // namespace graft::core
