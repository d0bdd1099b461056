#pragma once

#include <functional>
#include <gsl/span>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "base/monitor.h"
#include "base/report.h"

namespace graft::core {

struct FragmentQuery {
  enum class Order { count, size, root };

  std::string root;  // a label, with or without a subsymbol, or empty for all
  Order order = Order::count;
  int least_size = 1;
  int limit = 0;  // zero for no limit; by root, it holds for each label
  int member = 0;
  double least_count = 0;
  Monitor monitor;
};

struct ListedFragment {
  std::string_view root;
  int size;  // in rules and words
  double count;
  int index;  // for the caller
};

// Those that are as large and as frequent as the query asks, in its order. `describe` gives an object with at
// least "tree" and "count".
Report report_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                        const std::function<nlohmann::ordered_json(const ListedFragment&)>& describe);

// Smoothing gives nearly every rule some probability, which is no reason to list it.
inline constexpr double kLeastListedCount = 0.05;

[[noreturn]] void refuse_root(std::string_view root, gsl::span<const std::string_view> labels);

// The same for all the rows of a grammar that has one member and no subsymbols. `describe` gives an index's
// text and probability.
Report report_weighted_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                                 const std::function<std::pair<std::string, float>(int)>& describe);

}  // namespace graft::core
