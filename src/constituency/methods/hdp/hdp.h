#pragma once

#include "constituency/methods/common/training_set.h"
#include "constituency/methods/hdp/hdp_options.h"

namespace graft::core {

// Subsymbols by a hierarchical Dirichlet process: the HDP-PCFG-GR of Liang et al. (2007).
Grammar train_hdp(const Training& training, const HdpOptions& options);

}  // namespace graft::core
