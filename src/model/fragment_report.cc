#include "model/fragment_report.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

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
  Report report{.json = fmt::format(R"({{"matches":{},"fragments":[)", rows.size())};
  int64_t listed = 0;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i > 0 && group(rows[i]) != group(rows[i - 1])) listed = 0;
    if (query.limit > 0 && listed++ >= query.limit) continue;
    const nlohmann::ordered_json entry = describe(rows[i]);
    report.json += (report.text.empty() ? "\n" : ",\n") +
                   entry.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    report.text += fmt::format("{:.{}f}\t{}\n", rows[i].count, entry["count"].is_number_integer() ? 0 : 1,
                               entry["tree"].get<std::string>());
  }
  report.json += "\n]}\n";
  return report;
}

}  // namespace graft::core
