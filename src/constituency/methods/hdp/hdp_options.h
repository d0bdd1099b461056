#pragma once

#include "bayes/bayes_options.h"
#include "constituency/methods/latent/latent_options.h"

namespace graft::core {

struct HdpOptions {
  TruncatedHdpOptions hdp;
  int merge_trials = 30;
  double alpha_rule = 0;
  double alpha_unary = 0;
  WordSmoothingOptions words;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
