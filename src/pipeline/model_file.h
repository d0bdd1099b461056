#pragma once

#include <memory>
#include <string>

#include "pipeline/model.h"

namespace graft::core {

// The bytes of a .graft file.
std::string write_model(const Model& model);

// A file that is no model is refused by its first bytes, whatever its size.
std::shared_ptr<const Model> load_model(const std::string& path);

// Checks every index, so that a model that loads cannot fail later. Its tables stay in `file`.
std::shared_ptr<const Model> read_model(std::string file, const std::string& name);

}  // namespace graft::core
