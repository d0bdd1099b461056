#pragma once

#include "options/shared_options.h"

namespace graft::core {

// A hierarchical Dirichlet process that is truncated and fitted by mean-field (Liang et al. 2007).
struct TruncatedHdpOptions {
  int iterations = kMethodsChoice;
  int truncation = 16;
  int warm_up = 20;
  bool fit_top_level = true;
  double alpha = 1;
  double alpha_type = 1;
  double alpha_emission = 1;
  double alpha_binary = 0;

  void bind(OptionBinder& option);
};

// How long a sampler of fragments runs, and which of its samples make the grammar.
struct SweepOptions {
  int sweeps = kMethodsChoice;
  double average = 0.8;
  int max_samples = 50;
  double min_fragment_count = 0.05;

  void bind(OptionBinder& option);

  // Whether the sample after sweep number `done`, counted from 1, is averaged. Samples are spread evenly over
  // the last sweeps, and the very last is always one.
  bool is_averaged(int done, int total) const;
};

}  // namespace graft::core
