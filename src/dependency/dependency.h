#pragma once

#include "component/training_context.h"
#include "dependency/dependency_options.h"

namespace graft::core {

// Trains a second-order large-margin parser and a generative reranker (Sangati et al. 2009), with a tagger
// and a labeller.
TrainedModel train_dependency(const TrainingContext& context, const DependencyOptions& options);

}  // namespace graft::core
