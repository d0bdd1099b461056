#pragma once

#include <cstdint>
#include <gsl/span>
#include <vector>

#include "base/interner.h"
#include "bayes/restaurants.h"
#include "bayes/weight.h"
#include "constituency/methods/tsg/derivations.h"

namespace graft::core {

// The prior over fragments: its levels of Pitman-Yor processes, and the distribution under them.
struct FragmentPrior {
  Restaurants::Prior restaurants;
  // The levels of Shindo et al. 2012, from the top. Cohn et al. 2010 have only the first.
  bool tsg = true;
  bool sr_cfg = false;
  bool ru_cfg = false;
  // Whether the distribution under the last level is uniform over refined rules, or else has the treebank's
  // relative frequencies.
  bool is_uniform = false;
  // Above zero, Post and Gildea's geometric distribution over sizes replaces the stop probabilities.
  double geometric_stop = 0;
};

// A Pitman-Yor distribution over elementary trees, with the customers that are seated in it.
//
// Fragments are hash-consed. A *body* is a production with a part for each child, and a *node* is a body with
// the subsymbol of its top symbol. A node stands for the fragment from there down. A node with only frontier
// parts is a refined rule, and its body is that rule with the root unrefined, so the same ids name the dishes
// of all levels.
class FragmentModel {
 public:
  struct Node {
    int body;
    int subsymbol;
    int rule;  // the node of its top rule alone
    int restaurant;
    bool is_child;  // whether it is a part of some other node
  };
  struct Body {
    int production;
    int left;
    int right;
  };

  // With `allows_growth` off, every node is a substitution site.
  FragmentModel(const Productions& productions, const std::vector<int>& subsymbols,
                const FragmentPrior& prior, bool allows_growth);

  const Productions& productions() const { return productions_; }
  int subsymbols(int symbol) const {
    return symbol == kNone ? 1 : first_restaurants_[symbol + 1] - first_restaurants_[symbol];
  }
  int restaurant(int symbol, int subsymbol) const { return first_restaurants_[symbol] + subsymbol; }

  int node_count() const { return size_of(nodes_); }
  const Node& node(int id) const { return nodes_[id]; }
  Body body(int id) const { return {bodies_[id][0], bodies_[id][1], bodies_[id][2]}; }
  int intern(const Body& body, int subsymbol);
  // These two look-ups give `kNone` for what was never interned.
  int find_body(const Body& body) const { return bodies_.find({body.production, body.left, body.right}); }
  int find_node(int body, int subsymbol) const {
    return body != kNone && ((body_subsymbols_[body] >> (subsymbol % 64U)) & 1U) != 0
               ? node_ids_.find({body, subsymbol})
               : kNone;
  }

  const Restaurants& tsg() const { return tsg_; }
  const Restaurants& sr_cfg() const { return sr_cfg_; }
  const Restaurants& ru_cfg() const { return ru_cfg_; }

  // The base distribution (Cohn et al., equation 7) is a product of the rule and stop probabilities below.
  // Bodies and nodes may be `kNone`.
  double lowest_probability(int production) const { return lowest_[production]; }
  double unrefined_probability(int production, int body) const;
  double rule_probability(int restaurant, int rule, double unrefined) const {
    return rule == kNone ? sr_cfg_.base_mass(restaurant) * unrefined / sr_cfg_.total_mass(restaurant)
                         : sr_cfg_.probability(restaurant, rule, unrefined);
  }
  double stop(int symbol) const { return symbol == kNone ? 1 : stops_[symbol]; }
  double go(int symbol) const { return goes_[symbol]; }
  double root_factor() const { return prior_.geometric_stop > 0 ? prior_.geometric_stop : 1; }

  // The probability of the fragments if each were the only one to come.
  Weight independent_probability(gsl::span<const int> fragments);
  // These seat or unseat the fragments one by one. Each returns the probability of the fragments and their
  // seats over that of proposing those seats, which is what a Metropolis-Hastings test compares.
  Weight add(gsl::span<const int> fragments, Random& random);
  Weight remove(gsl::span<const int> fragments, Random& random);
  // Keeps or takes back all seating since the last call.
  void settle(bool keeps);

  // Draws discounts, strengths and stop probabilities, and returns the log posterior.
  double resample(Random& random);
  // Drops the nodes that are not in `live` and are not the top rule of one that is, and renumbers `live`. It
  // must hold the parts of each of its nodes.
  void collect_garbage(std::vector<int>& live);

  void transfer(Archive& archive) {
    archive(bodies_, body_subsymbols_, node_ids_, nodes_, tsg_, sr_cfg_, ru_cfg_, stops_, goes_);
  }

 private:
  int intern_node(const Body& body, int subsymbol, int rule);
  // Sets `rules_` to the fragment's refined rules, and returns the product of its stop decisions.
  Weight list_rules(int fragment);
  double rule_probability(int rule) const;
  Weight rules_probability() const;
  Weight predict(int fragment, const Weight& base) const;
  double resample_stops(Random& random);

  const Productions& productions_;
  FragmentPrior prior_;
  bool resamples_stops_;
  std::vector<int> first_restaurants_;  // indexed by symbol
  std::vector<double> lowest_;          // indexed by production
  std::vector<double> stops_;
  std::vector<double> goes_;

  Interner<3> bodies_;
  std::vector<uint64_t> body_subsymbols_;  // a bit for each subsymbol that has a node, to spare most look-ups
  Interner<2> node_ids_;
  std::vector<Node> nodes_;
  Restaurants tsg_;     // dishes are nodes
  Restaurants sr_cfg_;  // dishes are nodes
  Restaurants ru_cfg_;  // dishes are bodies
  std::vector<int> rules_;
};

}  // namespace graft::core
