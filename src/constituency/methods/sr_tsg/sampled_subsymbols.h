#pragma once

#include <optional>

#include "constituency/methods/latent/subsymbol_tree.h"
#include "constituency/methods/sr_tsg/sr_tsg_options.h"
#include "constituency/methods/tsg/samplers.h"

namespace graft::core {

// Subsymbols by split-merge with MCMC in place of EM (Shindo et al. 2012, section 4.1), one sweep at a time.
// Every node is a substitution site meanwhile.
class SampledSubsymbols {
 public:
  // Changes the subsymbols of `derivations` as it goes.
  SampledSubsymbols(const Training& training, const SrTsgOptions& options, Derivations& derivations,
                    const FragmentPrior& prior, Random& random);

  bool is_done() const { return tree_.cycles() == cycles_; }
  void run_sweep(const Monitor& monitor);

  const SubsymbolTree& tree() const { return tree_; }
  const std::vector<int>& subsymbols() const { return subsymbols_; }

  void transfer(Archive& archive);

 private:
  void split();
  void merge();
  SubsymbolChoices draw_choices();

  const Training& training_;
  SrTsgOptions options_;
  Derivations& derivations_;
  FragmentPrior prior_;
  Random& random_;
  int cycles_;
  int sweep_ = 0;  // within the cycle
  SubsymbolTree tree_;
  std::vector<int> subsymbols_;
  std::optional<Chain> chain_;  // none between cycles
};

}  // namespace graft::core
