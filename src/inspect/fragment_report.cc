#include "inspect/fragment_report.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <set>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {

Report report_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                        const std::function<nlohmann::ordered_json(const ListedFragment&)>& describe) {
  std::erase_if(rows, [&](const ListedFragment& row) {
    return row.size < query.least_size || row.count < query.least_count;
  });
  const auto group = [&](const ListedFragment& row) {
    return query.order == FragmentQuery::Order::root ? row.root : std::string_view();
  };
  std::ranges::stable_sort(rows, {}, [&](const ListedFragment& row) {
    return std::tuple(group(row), query.order == FragmentQuery::Order::size ? -row.size : 0, -row.count);
  });
  Report report{.json = fmt::format(R"({{"count":{},"fragments":[)", rows.size())};
  int64_t listed = 0;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i > 0 && group(rows[i]) != group(rows[i - 1])) listed = 0;
    if (query.limit > 0 && listed++ >= query.limit) continue;
    query.monitor.check_cancelled();
    const nlohmann::ordered_json entry = describe(rows[i]);
    report.json += (report.text.empty() ? "\n" : ",\n") +
                   entry.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    report.text += fmt::format("{:.{}f}\t{}\n", rows[i].count, entry["count"].is_number_integer() ? 0 : 1,
                               entry["tree"].get<std::string>());
  }
  report.json += "\n]}\n";
  return report;
}

void refuse_root(std::string_view root, gsl::span<const std::string_view> labels) {
  fail(Fault::option, "option 'root': the model has no label '{}'; the nearest is '{}'", excerpt(root),
       nearest(excerpt(root), labels));
}

Report report_weighted_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                                 const std::function<std::pair<std::string, float>(int)>& describe) {
  if (query.member > 0) fail(Fault::option, "option 'member': the model has 1 member");
  if (!query.root.empty()) {
    std::set<std::string_view> roots;
    for (const ListedFragment& row : rows) roots.insert(row.root);
    if (!roots.empty() && !roots.contains(query.root))
      refuse_root(query.root, std::vector(roots.begin(), roots.end()));
  }
  std::erase_if(rows, [&](const ListedFragment& row) {
    return row.count < kLeastListedCount || (!query.root.empty() && row.root != query.root);
  });
  return report_fragments(std::move(rows), query, [&](const ListedFragment& row) {
    const auto [text, probability] = describe(row.index);
    return nlohmann::ordered_json{{"tree", text},
                                  {"root", row.root},
                                  {"size", row.size},
                                  {"count", row.count},
                                  {"probability", probability}};
  });
}

}  // namespace graft::core
