#pragma once

#include "base/report.h"
#include "pipeline/call_options.h"
#include "pipeline/model.h"

namespace graft::core {

// How the model was trained, what its components are, and what each says of itself.
Report describe_model(const Model& model, const InspectOptions& options);

}  // namespace graft::core
