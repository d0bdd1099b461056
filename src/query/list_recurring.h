#pragma once

#include "base/monitor.h"
#include "component/fragment_list.h"
#include "syntax/sentence.h"

namespace graft::core {

// The fragments that recur in some trees, as the trees stand, with exact counts.
FragmentList list_recurring(gsl::span<const Sentence> sentences, const FragmentQuery& query);

}  // namespace graft::core
