#pragma once

#include <memory>
#include <string>

#include "model/model.h"

namespace graft::core {

// The bytes of a .graft file.
std::string write_model(const Model& model);

// Checks every index, so that a model that loads cannot fail later. Its tables stay in `file`.
std::shared_ptr<const Model> read_model(std::string file, const std::string& name);

}  // namespace graft::core
