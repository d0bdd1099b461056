#include "eval/score_table.h"

#include <fmt/core.h>

namespace graft::core {

Report report_columns(const std::vector<ScoreColumn>& columns) {
  nlohmann::ordered_json json;
  std::vector<std::string> lines{fmt::format("{:<22}", "")};
  for (const Figure& figure : columns[0].figures) lines.push_back(fmt::format("{:<22}", figure.title));
  for (const ScoreColumn& column : columns) {
    const size_t width = std::max<size_t>(10, column.title.size() + 3);
    lines[0] += fmt::format("{:>{}}", column.title, width);
    nlohmann::ordered_json& object = column.key == nullptr ? json : json[column.key];
    if (column.max_words > 0) object["max_words"] = column.max_words;
    for (size_t row = 0; row < column.figures.size(); ++row) {
      const auto& [key, title, value] = column.figures[row];
      object[key] = value;
      lines[row + 1] += fmt::format("{:>{}}", value.is_number_float() ? fmt::format("{:.2f}", value.get<double>()) : value.dump(), width);
    }
  }
  Report report{json.dump(2) + "\n"};
  for (const std::string& line : lines) report.text += line + "\n";
  return report;
}

}  // namespace graft::core
