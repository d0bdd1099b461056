#pragma once

#include "constituency/methods/latent/estimate.h"
#include "options/shared_options.h"

namespace graft::core {

// How far each subsymbol's words are smoothed towards those of its tag's other subsymbols.
struct WordSmoothingOptions {
  double word_smoothing = 0.25;

  void bind(OptionBinder& option);
  Smoothing smoothing() const;
};

// Split-merge training of subsymbols (Petrov et al. 2006).
struct SplitMergeOptions {
  int cycles = 0;
  int max_cycles = 7;
  int split_iterations = 50;
  int merge_iterations = 20;
  double merge_share = 0.5;
  double rule_smoothing = 0.01;
  WordSmoothingOptions words;

  void bind(OptionBinder& option);
  Smoothing smoothing() const;
};

// The options of `latent`: split-merge or, with `fixed_subsymbols`, plain EM.
struct LatentOptions {
  SplitMergeOptions split_merge;
  int fixed_subsymbols = 0;
  double added_count = kDefaultAddedCount;
  int iterations = kMethodsChoice;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
