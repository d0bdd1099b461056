#pragma once

#include "constituency/methods/latent/expectation.h"
#include "constituency/methods/latent/latent_options.h"
#include "constituency/methods/latent/subsymbol_tree.h"

namespace graft::core {

// Subsymbols by split-merge EM (Petrov et al. 2006), one cycle at a time.
class SplitMerge {
 public:
  SplitMerge(const Training& training, const SplitMergeOptions& options);

  // Runs as many cycles as the options, the dev trees or else the treebank's size call for. `after_cycle` may
  // save a checkpoint.
  void run(const Monitor& monitor, const std::function<void()>& after_cycle);

  const SubsymbolTree& tree() const { return state_.tree; }
  const SubsymbolCounts& counts() const { return state_.counts; }
  LatentGrammar latent() const { return estimate(data_, state_.counts, smoothing_); }
  Grammar compile() const {
    return state_.tree.coarse_to_fine_grammar(data_, state_.counts, smoothing_, latent());
  }

  void transfer(Archive& archive);

 private:
  struct State {
    SubsymbolCounts counts;
    SubsymbolTree tree;
    double dev_score = -1;
  };

  // Splits every subsymbol in two, trains, merges back the splits that helped least, and trains again.
  void run_cycle(const Monitor& monitor);
  void run_em(int iterations, const std::string& stage, const Monitor& monitor);

  const Training& training_;
  SplitMergeOptions options_;
  const TrainingSet& data_;
  Random random_;
  Smoothing smoothing_;
  Expectation expectation_;
  State state_;
  bool is_done_ = false;
};

}  // namespace graft::core
