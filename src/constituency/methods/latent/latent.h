#pragma once

#include "constituency/methods/common/training_set.h"
#include "constituency/methods/latent/latent_options.h"

namespace graft::core {

// A PCFG with latent subsymbols.
Grammar train_latent(const Training& training, const LatentOptions& options);

}  // namespace graft::core
