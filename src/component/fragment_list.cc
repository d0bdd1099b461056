#include "component/fragment_list.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/strings.h"

namespace graft::core {

void FragmentQuery::bind(OptionBinder& option) {
  option.text("root", root, "LABEL", "List only the fragments with this root, such as `NP` or `NP_3`.");
  option.choice("sort", order, {{"count", Order::count}, {"size", Order::size}, {"root", Order::root}},
                "The order of the listed fragments. Ties go by count.");
  option.integer("min-size", least_size, {1, 1000000}, "The fewest rules and words in a listed fragment.");
  option.real("min-count", least_count, {0, 1000000000}, "The lowest count of a listed fragment.");
  option.integer("top", limit, {0, INT_MAX},
                 "The most fragments to list, for each label with `sort=root`, or 0 for all.");
  option.integer("member", member, {1, 1000000}, "The member of a product to list.");
  bind_threads(option, threads);
}

Report report_of(FragmentList list) {
  Report report;
  report.facts["count"] = list.total;
  for (const FragmentList::Entry& entry : list.entries)
    report.text += fmt::format("{:.{}f}\t{}\n", entry.count, entry.probability ? 1 : 0, entry.tree);
  const size_t count = list.entries.size();
  auto row_at = [entries = std::move(list.entries)](size_t index) {
    const FragmentList::Entry& entry = entries[index];
    Value row;
    row["tree"] = entry.tree;
    row["root"] = entry.root;
    if (entry.subsymbol != kNone) row["subsymbol"] = entry.subsymbol;
    row["size"] = entry.size;
    row["count"] = entry.probability ? Value(entry.count) : Value(std::llround(entry.count));
    if (entry.probability) row["probability"] = *entry.probability;
    return row;
  };
  report.rows = {"fragments", count, std::move(row_at)};
  return report;
}

FragmentList select_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                              const DescribeFragment& describe) {
  std::erase_if(rows, [&](const ListedFragment& row) {
    return row.size < query.least_size || row.count < query.least_count;
  });
  const auto group = [&](const ListedFragment& row) {
    return query.order == FragmentQuery::Order::root ? row.root : std::string_view();
  };
  std::ranges::stable_sort(rows, {}, [&](const ListedFragment& row) {
    return std::tuple(group(row), query.order == FragmentQuery::Order::size ? -row.size : 0, -row.count);
  });
  FragmentList list{rows.size()};
  int64_t listed = 0;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i > 0 && group(rows[i]) != group(rows[i - 1])) listed = 0;
    if (query.limit > 0 && listed++ >= query.limit) continue;
    query.monitor.check_cancelled();
    list.entries.push_back({"", std::string(rows[i].root), rows[i].size, rows[i].count});
    describe(rows[i].index, list.entries.back());
  }
  return list;
}

void refuse_root(std::string_view root, gsl::span<const std::string_view> labels) {
  fail(Fault::option, "option 'root': the model has no label '{}'; the nearest is '{}'", excerpt(root),
       nearest(excerpt(root), labels));
}

FragmentList select_weighted_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                                       const std::function<std::pair<std::string, float>(int)>& describe) {
  if (query.member > 1) fail(Fault::option, "option 'member': the model has 1 member");
  if (!query.root.empty()) {
    std::set<std::string_view> roots;
    for (const ListedFragment& row : rows) roots.insert(row.root);
    if (!roots.empty() && !roots.contains(query.root))
      refuse_root(query.root, std::vector(roots.begin(), roots.end()));
  }
  std::erase_if(rows, [&](const ListedFragment& row) {
    return row.count < kLeastListedCount || (!query.root.empty() && row.root != query.root);
  });
  return select_fragments(std::move(rows), query, [&](int index, FragmentList::Entry& entry) {
    std::tie(entry.tree, entry.probability) = describe(index);
  });
}

}  // namespace graft::core
