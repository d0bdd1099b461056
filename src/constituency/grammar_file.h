#pragma once

#include "component/model_part.h"
#include "constituency/grammar.capnp.h"
#include "constituency/grammar/grammar.h"

namespace graft::core {

// These read and check a grammar and a span scorer's margin. The migration from format 1 uses them too.
Grammar read_grammar(schema::Grammar::Reader in, const TableLoader& loader);
float checked_margin(float margin);

}  // namespace graft::core
