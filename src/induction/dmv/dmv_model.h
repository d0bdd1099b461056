#pragma once

#include "base/interner.h"
#include "bayes/restaurants.h"
#include "bayes/weight.h"
#include "induction/dmv/dmv_grammar.h"

namespace graft::core {

// The sampler's counts for `tsg-dmv`: Chinese restaurants of fragments, whose new tables draw their rules
// from restaurants of rules (Cohn et al. 2010, equations 7 and 9).
class DmvModel {
 public:
  explicit DmvModel(const SplitHead& layout);

  const Interner<3>& bodies() const { return bodies_; }
  const DmvBodyIndex& index() const { return index_; }
  int intern(int rule, int first, int second);

  // The interface through which `DmvChart` reads the weights. They treat the counts as fixed within a
  // sentence, which gives the Metropolis-Hastings proposal distribution.
  double rule_probability(int symbol, int rule) const {
    return rules_.probability(symbol, rule, uniforms_[symbol]);
  }
  double stop(int symbol) const { return stops_[symbol]; }
  double base_share(int symbol) const { return fragments_.base_mass(symbol) / fragments_.total_mass(symbol); }
  double weight(int symbol, int body) const {
    return fragments_.own_mass(symbol, body) / fragments_.total_mass(symbol);
  }
  double total(int symbol) const { return fragments_.total_mass(symbol); }
  Weight proposal_probability(gsl::span<const int> derivation) const;

  // Add a derivation's fragments to the restaurants, or remove them. Both return the joint probability of the
  // fragments and their tables, divided by the probability of proposing those tables.
  Weight seat(gsl::span<const int> derivation, Random& random);
  Weight unseat(gsl::span<const int> derivation, Random& random);
  void commit();
  void rollback();

  // Draws all the hyperparameters (section 4.3).
  void resample(Random& random);
  // Forgets the bodies that no derivation uses, and renumbers the others.
  void compact(std::vector<std::vector<int>>& derivations);
  void transfer(Archive& archive);

 private:
  // Sets `nodes_` to a fragment's bodies in preorder.
  void list_nodes(int body) const;
  // The next three are about the fragment that `list_nodes` last listed.
  double base_probability() const;
  double listed_rule_probability(int node) const {
    return rule_probability(shapes_[node].parent, bodies_[node][0]);
  }
  double frozen_rules() const;
  void reindex();

  SplitHead layout_;
  Interner<3> bodies_;                   // a rule and two parts
  std::vector<SplitHead::Rule> shapes_;  // by body
  DmvBodyIndex index_;
  Restaurants fragments_;
  Restaurants rules_;
  std::vector<double> uniforms_;  // by symbol
  std::vector<double> stops_;
  mutable std::vector<int> nodes_;
};

}  // namespace graft::core
