#pragma once

#include "grammar/grammar.h"
#include "model/file_tables.h"

namespace graft::core {

void write(const Grammar& grammar, schema::Grammar::Builder out);
Grammar read_grammar(schema::Grammar::Reader in, const TableLoader& loader);

}  // namespace graft::core
