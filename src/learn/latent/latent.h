#pragma once

#include "learn/common/training_set.h"

namespace graft::core {

// A PCFG with latent subsymbols.
Grammar train_latent(const Training& training);

}  // namespace graft::core
