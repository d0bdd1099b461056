#pragma once

#include "component/training_context.h"
#include "induction/hdp_pcfg/hdp_pcfg_options.h"

namespace graft::core {

// Trains the hierarchical Dirichlet process PCFG with unobserved trees (Liang et al. 2007, section 2.4), by
// mean-field variational inference.
TrainedModel train_hdp_pcfg(const TrainingContext& context, const HdpPcfgOptions& options);

}  // namespace graft::core
