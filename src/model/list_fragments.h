#pragma once

#include <string>

#include "base/report.h"
#include "grammar/grammar.h"

namespace graft::core {

struct FragmentQuery {
  enum class Order { count, size, root };

  std::string root;  // a label, with or without a subsymbol, or empty for all
  Order order = Order::count;
  int least_size = 1;
  int limit = 0;  // zero for no limit; by root, it holds for each label
  int member = 0;
};

// A member's elementary trees, single rules and words among them, with their counts after smoothing.
Report list_fragments(const Grammar& grammar, const FragmentQuery& query);

}  // namespace graft::core
