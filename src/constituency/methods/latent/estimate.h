#pragma once

#include "constituency/methods/latent/subsymbol_counts.h"

namespace graft::core {

// How the M-step smooths. With every field zero, it gives the maximum-likelihood estimate.
struct Smoothing {
  // The share of a subsymbol's distribution that is the mean of its symbol's subsymbols (Petrov et al.
  // 2006, 2.4).
  float rules = 0;
  float words = 0;
  // How many observations that mean is worth besides, which matters for a rare subsymbol.
  float subsymbol_prior = 0;
  // How many observations a lexicon entry's parent is worth, for a word and for a class.
  float word_prior = 0;
  float class_prior = 0;
};

// The M-step: turns expected counts into smoothed relative frequencies.
LatentGrammar estimate(const TrainingSet& data, const SubsymbolCounts& counts, const Smoothing& smoothing);

}  // namespace graft::core
