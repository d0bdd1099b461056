#pragma once

#include <vector>

#include "constituency/methods/tsg/fragment_model.h"

namespace graft::core {

// The state of a Markov chain over derivations of the treebank, which all the samplers share.
struct Chain {
  // Seats the fragments that `start` has. The chain goes on to change `start` itself.
  Chain(Derivations& start, const std::vector<int>& subsymbol_counts, const FragmentPrior& prior,
        bool allows_growth, Random& source);

  // Sets a node's entry in `fragments` from its children's.
  void refresh(int node);
  // Refreshes every node from `node` up to the root of its fragment.
  void refresh_upwards(int node);

  // The Metropolis-Hastings test, which keeps or takes back the seating.
  bool accept(const Weight& ratio);

  // The order in which a sweep visits the trees.
  std::vector<int> shuffled_trees();

  struct Summary {
    double log_posterior = 0;
    double acceptance = 0;  // the share of proposals accepted since the last summary
    int fragments = 0;      // the number of distinct fragments in use
  };
  // Resamples the hyperparameters and frees what is no longer used.
  Summary finish_sweep();

  void transfer(Archive& archive) { archive(derivations.subsymbols, derivations.is_site, fragments, model); }

  Derivations& derivations;
  Random& random;
  FragmentModel model;
  std::vector<int> fragments;  // indexed by tree node: the model's node for the fragment from there down
  long proposals = 0;
  long acceptances = 0;
};

}  // namespace graft::core
