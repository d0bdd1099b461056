#pragma once

#include "learn/latent/state_counts.h"

namespace graft::core {

// All zero gives the maximum-likelihood estimate.
struct Smoothing {
  // The share of a state's distribution that is the mean of its symbol's states (Petrov et al. 2006, 2.4).
  float rules = 0;
  float words = 0;
  // How many observations that mean is worth besides, which matters for a rare state.
  float state_prior = 0;
  // How many observations a lexicon entry's parent is worth, for a word and for a class.
  float word_prior = 0;
  float class_prior = 0;
};

// The M-step.
Refinement estimate(const TrainingSet& data, const StateCounts& counts, const Smoothing& smoothing);

}  // namespace graft::core
