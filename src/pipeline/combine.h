#pragma once

#include "pipeline/model.h"

namespace graft::core {

// The product of one or more models that were trained on the same trees. It has every model's networks and
// grammars, and the first model's segmenter and head rules.
std::shared_ptr<const Model> combine_models(gsl::span<const Model* const> models);

}  // namespace graft::core
