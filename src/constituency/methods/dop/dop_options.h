#pragma once

#include "options/dop_options.h"
#include "options/shared_options.h"

namespace graft::core {

// How often a fragment that is larger than a rule must occur to be kept.
struct FragmentFrequencyOptions {
  int least = 1;

  void bind(OptionBinder& option);
};

// Bod's (2001) limits on fragments, and the size of the sample that they are applied to.
struct FragmentSampleOptions {
  int fragment_depth = kNoLimitGiven;
  int fragment_words = kNoLimitGiven;
  int unlexicalised_depth = kNoLimitGiven;
  int non_headwords = kNoLimitGiven;
  FragmentFrequencyOptions frequency;
  double depth_samples = 0.4;
  bool good_turing = true;

  void bind(OptionBinder& option);
  bool has_limits() const;
};

// The small latent-annotation grammar that prunes for the fragments.
struct PruningPassOptions {
  int cycles = 2;
  double threshold = 0.01;

  void bind(OptionBinder& option);
};

// The options of `dop`: all fragments by Goodman's reduction or, with any limit, a sample of them.
struct DopOptions {
  EstimatorOptions weights;
  FragmentSampleOptions sample;
  PruningPassOptions pruning;

  void bind(OptionBinder& option);
};

// The options of `dop-star`, which counts fragments in the shortest derivations of held-out trees.
struct DopStarOptions {
  HeldOutOptions held_out;
  double rule_share = kDefaultRuleShare;
  PruningPassOptions pruning;

  void bind(OptionBinder& option);
};

// The options of `ml-dop`, which re-estimates a sample by EM. It halves the treebank and smooths as DOP*
// does.
struct MlDopOptions {
  int iterations = kMethodsChoice;
  FragmentSampleOptions sample;
  DopStarOptions halves;

  void bind(OptionBinder& option);
};

// The options of `double-dop`, which keeps the fragments that recur in the treebank.
struct DoubleDopOptions {
  FragmentFrequencyOptions frequency;
  PruningPassOptions pruning;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
