#pragma once

#include "component/training_context.h"
#include "induction/dmv/dmv_options.h"

namespace graft::core {

// Trains the dependency model with valence (DMV; Klein and Manning 2004) by EM.
TrainedModel train_dmv(const TrainingContext& context, const DmvOptions& options);

// Trains a Pitman-Yor tree-substitution grammar over the DMV (Cohn et al. 2010, section 7).
TrainedModel train_tsg_dmv(const TrainingContext& context, const TsgDmvOptions& options);

}  // namespace graft::core
