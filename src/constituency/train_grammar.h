#pragma once

#include "component/training_context.h"
#include "constituency/grammar_options.h"
#include "constituency/methods/common/training_set.h"

namespace graft::core {

// Trains each member of a product by `method`, each with a neural span scorer if the options ask for one.
TrainedModel train_grammar(const TrainingContext& context, const GrammarOptions& options,
                           const std::function<Grammar(const Training&)>& method);

}  // namespace graft::core
