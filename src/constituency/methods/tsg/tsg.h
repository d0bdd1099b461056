#pragma once

#include "constituency/methods/common/training_set.h"
#include "constituency/methods/tsg/tsg_options.h"

namespace graft::core {

// The Bayesian tree-substitution grammar of Cohn, Blunsom and Goldwater (2010).
Grammar train_tsg(const Training& training, const TsgOptions& options);

// Post and Gildea's (2009) baseline: each word's spine, and the treebank's rules, by relative frequency.
Grammar train_spinal(const Training& training, const NoOptions& options);

}  // namespace graft::core
