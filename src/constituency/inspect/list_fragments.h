#pragma once

#include "component/fragment_list.h"
#include "constituency/grammar/grammar.h"

namespace graft::core {

// A member's elementary trees, single rules and words among them, with their counts after smoothing.
FragmentList list_fragments(const Grammar& grammar, const FragmentQuery& query);

}  // namespace graft::core
