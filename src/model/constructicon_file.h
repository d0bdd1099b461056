#pragma once

#include "constructions/constructicon.h"
#include "model/file_tables.h"

namespace graft::core {

void write(const Constructicon& constructicon, schema::Constructicon::Builder out);
Constructicon read_constructicon(schema::Constructicon::Reader in, const TableLoader& loader);

}  // namespace graft::core
