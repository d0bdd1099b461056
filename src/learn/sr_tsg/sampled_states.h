#pragma once

#include <optional>

#include "learn/latent/state_tree.h"
#include "learn/tsg/samplers.h"

namespace graft::core {

// Subsymbols by split-merge with MCMC in place of EM (Shindo et al. 2012, section 4.1), one sweep at a time.
// Every node is a substitution site meanwhile.
class SampledStates {
 public:
  // Changes the states of `derivations` as it goes.
  SampledStates(const Training& training, Derivations& derivations, const FragmentPrior& prior,
                Random& random);

  bool is_done() const { return tree_.cycles() == cycles_; }
  void run_sweep(const Monitor& monitor);

  const StateTree& tree() const { return tree_; }
  const std::vector<int>& states() const { return states_; }

  void transfer(Archive& archive);

 private:
  void split();
  void merge();
  StateChoices draw_choices();

  const Training& training_;
  Derivations& derivations_;
  FragmentPrior prior_;
  Random& random_;
  int cycles_;
  int sweep_ = 0;  // within the cycle
  StateTree tree_;
  std::vector<int> states_;
  std::optional<Chain> chain_;  // none between cycles
};

}  // namespace graft::core
