#pragma once

#include "bayes/bayes_options.h"
#include "constituency/methods/latent/latent_options.h"

namespace graft::core {

// The options of `hdp`, which fits a treebank's subsymbols by mean-field.
struct HdpOptions {
  TruncatedHdpOptions hdp;
  int merge_trials = 30;
  double alpha_rule = 0;
  double alpha_unary = 0;
  WordSmoothingOptions words;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
