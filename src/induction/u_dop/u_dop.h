#pragma once

#include "component/training_context.h"
#include "induction/u_dop/u_dop_options.h"

namespace graft::core {

// U-DOP: weighs the fragments of all binary trees by relative frequency (Bod 2006a).
TrainedModel train_u_dop(const TrainingContext& context, const UDopOptions& options);

// UML-DOP: takes the fragments of each half of the strings, and reestimates their weights by EM on the other
// half (Bod 2006b).
TrainedModel train_uml_dop(const TrainingContext& context, const UmlDopOptions& options);

// U-DOP*: keeps the fragments of each half that the shortest derivations of the other half use (Bod 2007 and
// 2012).
TrainedModel train_u_dop_star(const TrainingContext& context, const UDopStarOptions& options);

}  // namespace graft::core
