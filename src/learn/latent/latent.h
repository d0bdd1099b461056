#pragma once

#include "learn/common/training_set.h"

namespace graft::core {

// A PCFG with latent subsymbols.
Grammar train_latent(const Training& training);

// The number of split-merge cycles that suits a treebank of this size.
int cycles_for(int tokens);

}  // namespace graft::core
