#pragma once

#include "options/options.h"

namespace graft::core {

// How a fragment's occurrences make its probability (Goodman 2003).
enum class Estimator {
  bonnema,  // each counts as the chance of cutting just it from its subtree, by a coin toss at each node
  relative_frequency,  // DOP1: each counts alike
  equal_weights        // each node of the treebank shares one count among the fragments that it roots
};

inline constexpr double kDefaultRuleShare = 0.05;
void bind_rule_share(OptionBinder& option, double& field);

// How `dop` and the U-DOP methods weigh fragments.
struct EstimatorOptions {
  Estimator estimator = Estimator::bonnema;
  double cut_probability = 0.3;

  void bind(OptionBinder& option);
};

// For the DOP and U-DOP methods that estimate each half of the data from the other.
struct HeldOutOptions {
  int splits = 4;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
