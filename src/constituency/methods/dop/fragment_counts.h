#pragma once

#include "constituency/methods/common/compile_fragments.h"
#include "constituency/methods/tsg/derivations.h"

namespace graft::core {

// A list of fragments with counts. It always has every rule, whose body has the rule's own number.
class FragmentCounts {
 public:
  explicit FragmentCounts(const TrainingSet& data);

  // Adds `count` to the fragment that expands these nodes of the treebank. A lone word is left to the
  // lexicon.
  void add(const Derivations& treebank, std::vector<int> nodes, double count);
  void add(const FragmentCounts& other);

  // Drops the fragments, but no rule, with a lower count or too large for the chart.
  void drop_below(double least);
  // Lowers the small counts of the fragments that are larger than a rule. The rules get what that frees.
  void smooth_by_good_turing();
  // Gives the treebank's own rule probabilities this share of each symbol's total.
  void reserve_for_rules(double share);

  // The bodies that have a count, in order, each with its relative frequency among the fragments of its root
  // symbol.
  std::vector<FragmentRoot> roots() const;
  LatentGrammar compile() const;

  const Bodies& bodies() const { return bodies_; }

  std::vector<double> counts;  // indexed by body; zero for one that is only a part

 private:
  int symbol(int body) const { return production(data_.coarse, data_.lexicon, bodies_[body][0]).parent; }
  int intern(const Bodies::Key& body);
  std::vector<double> totals() const;
  void share_among_rules(const std::vector<double>& by_symbol);

  const TrainingSet& data_;
  Bodies bodies_;
};

}  // namespace graft::core
