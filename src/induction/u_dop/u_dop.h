#pragma once

#include "component/training_context.h"
#include "induction/u_dop/u_dop_options.h"

namespace graft::core {

// The relative frequencies of the fragments of all binary trees (Bod 2006a).
TrainedModel train_u_dop(const TrainingContext& context, const UDopOptions& options);

// Those of each half of the strings, reestimated by EM on the other (Bod 2006b).
TrainedModel train_uml_dop(const TrainingContext& context, const UmlDopOptions& options);

// Those in the shortest derivations of each half from the other (Bod 2007 and 2012).
TrainedModel train_u_dop_star(const TrainingContext& context, const UDopStarOptions& options);

}  // namespace graft::core
