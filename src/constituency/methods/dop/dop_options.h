#pragma once

#include "options/dop_options.h"
#include "options/shared_options.h"

namespace graft::core {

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

struct DopOptions {
  EstimatorOptions weights;
  FragmentSampleOptions sample;
  PruningPassOptions pruning;

  void bind(OptionBinder& option);
};

struct DopStarOptions {
  HeldOutOptions held_out;
  double rule_share = kDefaultRuleShare;
  PruningPassOptions pruning;

  void bind(OptionBinder& option);
};

// ML-DOP cuts the treebank and smooths as DOP* does.
struct MlDopOptions {
  int iterations = kMethodsChoice;
  FragmentSampleOptions sample;
  DopStarOptions halves;

  void bind(OptionBinder& option);
};

struct DoubleDopOptions {
  FragmentFrequencyOptions frequency;
  PruningPassOptions pruning;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
