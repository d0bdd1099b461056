#pragma once

#include "component/training_context.h"
#include "constructions/construction_options.h"

namespace graft::core {

// The incremental learner of form-meaning pairs (Beekhuizen et al. 2014), in one pass over the items in their
// order.
TrainedModel train_constructions(const TrainingContext& context, const ConstructionOptions& options);

}  // namespace graft::core
