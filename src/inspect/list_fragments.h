#pragma once

#include "grammar/grammar.h"
#include "inspect/fragment_report.h"

namespace graft::core {

// A member's elementary trees, single rules and words among them, with their counts after smoothing.
Report list_fragments(const Grammar& grammar, const FragmentQuery& query);

}  // namespace graft::core
