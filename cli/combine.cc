#include "commands.h"
#include "io.h"

namespace graft::cli {

int run_combine(Arguments& arguments) {
  check_destination(arguments.model);
  std::vector<Model> models;
  std::vector<const Model*> parts;
  models.reserve(arguments.paths.size());
  for (const std::string& path : arguments.paths) parts.push_back(&models.emplace_back(Model::load(path)));
  Model::combine(parts).save(arguments.model);
  return kDone;
}

}  // namespace graft::cli
