#pragma once

#include "component/model_part.h"
#include "constituency/grammar.capnp.h"
#include "constituency/grammar/grammar.h"

namespace graft::core {

// Each checks what it reads. They are also how the migration from format 1 reads a grammar.
Grammar read_grammar(schema::Grammar::Reader in, const TableLoader& loader);
float checked_margin(float margin);

}  // namespace graft::core
