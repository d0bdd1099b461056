#pragma once

#include <vector>

#include "constituency/methods/latent/estimate.h"
#include "constituency/methods/tsg/chain.h"

namespace graft::core {

// The counts of one or more samples of a chain, and the grammar that they make. Fragments that differ only in
// the subsymbols inside them are one here, since no parse can tell them apart.
class SampleAverage {
 public:
  struct Settings {
    Smoothing smoothing;
    // A fragment with a lower mean count, after the discount, is left to the rules.
    float least_count = 0;
    // The treebank's own rule counts take the place of the base distribution, as in Post and Gildea 2009.
    bool adds_rule_counts = false;
  };

  SampleAverage(const TrainingSet& data, std::vector<int> subsymbols);

  // Adds the chain's current sample. Call it after `Chain::finish_sweep`.
  void add(const Chain& chain);

  // How often each refined rule and word occurs, whether or not inside a larger fragment.
  SubsymbolCounts rule_counts() const;
  LatentGrammar compile(const Productions& productions, const Settings& settings) const;

  void transfer(Archive& archive) {
    archive(samples_, bodies_, roots_, body_sums_, root_sums_, restaurant_sums_);
  }

 private:
  struct BodySums {
    float ru_cfg = 0;  // the dish's own mass at that level
    float lowest = 0;
  };
  struct RootSums {
    float tsg = 0;
    float sr_cfg = 0;
    float occurrences = 0;  // how often a rule occurs, alone or inside a fragment
    float covered = 0;      // how many of those the larger fragments' masses stand for
  };
  struct Level {
    double base = 0;
    double total = 0;
  };
  struct RestaurantSums {
    Level tsg;
    Level sr_cfg;
    Level ru_cfg;  // shared by all the subsymbols of a symbol
    double sites = 0;
  };

  bool is_rule(int body) const { return is_frontier(bodies_[body][1]) && is_frontier(bodies_[body][2]); }
  int symbol(int body) const { return production(data_.coarse, data_.lexicon, bodies_[body][0]).parent; }
  template <class Count>
  SubsymbolCounts make_counts(Count&& count) const;
  Fragments keep_fragments(float least_count, const std::vector<double>& totals,
                           std::vector<double>& kept) const;
  void scale_emissions(const Productions& productions, const SubsymbolCounts& counts,
                       LatentGrammar& grammar) const;

  const TrainingSet& data_;
  std::vector<int> subsymbols_;
  std::vector<int> first_restaurants_;
  int samples_ = 0;
  Interner<3> bodies_;  // a production and two parts, which here are bodies
  Interner<2> roots_;   // a body and a subsymbol
  std::vector<BodySums> body_sums_;
  std::vector<RootSums> root_sums_;
  std::vector<RestaurantSums> restaurant_sums_;
};

}  // namespace graft::core
