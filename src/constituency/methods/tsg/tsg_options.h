#pragma once

#include "bayes/bayes_options.h"

namespace graft::core {

// Where the substitution sites are before sampling.
enum class Start {
  minimal,    // at every node, so that each fragment is one rule
  even,       // at each node with a chance of one half
  maximal,    // at no node, so that each tree is one fragment
  spinal,     // wherever a phrase's head word is not its parent's
  automatic,  // as suits the method
};

// The sampler of fragments that `tsg` and `sr-tsg` share.
struct TsgOptions {
  SweepOptions sweeps;
  bool samples_locally = false;
  Start start = Start::automatic;
  bool is_dirichlet = false;
  double strength = 0;
  bool has_geometric_base = false;
  double geometric_stop = 0.8;
  bool add_rule_counts = false;

  void bind(OptionBinder& option);
  Start start_or(Start usual) const { return start == Start::automatic ? usual : start; }
};

}  // namespace graft::core
