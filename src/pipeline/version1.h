#pragma once

#include "component/component.h"
#include "component/model_part.h"
#include "pipeline/version1.capnp.h"

namespace graft::core {

// The components that a model of format version 1 stands for. Their tables stay in the file, as those of any
// model do, and saving them writes the present format.
Components migrate_version1(schema::Version1Model::Reader in, const TableLoader& loader);

}  // namespace graft::core
