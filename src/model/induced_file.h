#pragma once

#include "induced/string_engine.h"
#include "model/file_tables.h"

namespace graft::core {

void write(const StringEngine& engine, schema::Induced::Builder out);
std::shared_ptr<const Engine> read_induced(schema::Induced::Reader in, const TableLoader& loader);

}  // namespace graft::core
