#pragma once

#include "lfg/lfg_grammar.h"
#include "model/file_tables.h"

namespace graft::core {

void write(const LfgFragments& fragments, schema::Lfg::Builder out);
LfgFragments read_lfg(schema::Lfg::Reader in, const TableLoader& loader);

}  // namespace graft::core
