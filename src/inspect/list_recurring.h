#pragma once

#include "base/monitor.h"
#include "inspect/fragment_report.h"
#include "treebank/tree.h"

namespace graft::core {

// The fragments that recur in some trees, as the trees stand, with exact counts.
Report list_recurring(gsl::span<const Tree> trees, const FragmentQuery& query, int threads,
                      const Monitor& monitor);

}  // namespace graft::core
