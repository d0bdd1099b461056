#pragma once

#include "dependency/dependency_model.h"
#include "model/file_tables.h"

namespace graft::core {

void write(const DependencyModel& model, schema::Dependency::Builder out);
DependencyModel read_dependency(schema::Dependency::Reader in, const TableLoader& loader);

}  // namespace graft::core
