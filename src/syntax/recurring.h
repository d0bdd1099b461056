#pragma once

#include <vector>

#include "base/monitor.h"

namespace graft::core {

// Trees end to end, each in preorder. Nodes with one production have equally many children.
struct ProductionTrees {
  std::vector<int> productions;
  std::vector<int> afters;  // the first node that is not a descendant
};

struct RecurringFragment {
  std::vector<int> nodes;  // of one occurrence, in preorder, without its frontier
  int count;               // of all its occurrences
};

// Each fragment that is the largest which some two nodes share (Sangati and Zuidema 2011), if it occurs
// `least_count` times. The order does not depend on `threads`.
std::vector<RecurringFragment> find_recurring(const ProductionTrees& trees, int least_count, int threads,
                                              const Monitor& monitor);

}  // namespace graft::core
