#pragma once

#include <memory>
#include <string>

#include "pipeline/model.h"

namespace graft::core {

// The bytes of a .graft file.
std::string write_model(const Model& model);

// Loads a model from a file. One that is not a model is refused by its first bytes, whatever its size.
std::shared_ptr<const Model> load_model(const std::string& path);

// Loads a model from a file's bytes. It checks every index, so that a model that loads cannot fail later. The
// model's tables stay in `file`.
std::shared_ptr<const Model> read_model(std::string file, const std::string& name);

}  // namespace graft::core
