#pragma once

#include "component/training_context.h"
#include "lfg/lfg_options.h"

namespace graft::core {

// Trains LFG-DOP by counting the fragments of trees with f-structures, up to some depth (Bod 2000a and
// 2000b).
TrainedModel train_lfg_dop(const TrainingContext& context, const LfgDopOptions& options);

}  // namespace graft::core
