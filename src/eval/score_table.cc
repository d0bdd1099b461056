#include "eval/score_table.h"

#include <fmt/core.h>

namespace graft::core {

namespace {

std::string score_cell(const Figure& figure, size_t width) {
  const auto& value = figure.value;
  return fmt::format(
      "{:>{}}",
      value.is_number_float() ? fmt::format("{:.{}f}", value.get<double>(), figure.decimals) : value.dump(),
      width);
}

}  // namespace

Report report_columns(const std::vector<ScoreColumn>& columns, const std::vector<ScoreRows>& tables) {
  nlohmann::ordered_json json;
  std::vector<std::string> lines{fmt::format("{:<22}", "")};
  for (const Figure& figure : columns[0].figures) lines.push_back(fmt::format("{:<22}", figure.title));
  for (const ScoreColumn& column : columns) {
    const size_t width = std::max<size_t>(10, column.title.size() + 3);
    lines[0] += fmt::format("{:>{}}", column.title, width);
    nlohmann::ordered_json& object = column.key == nullptr ? json : json[column.key];
    if (column.max_words > 0) object["max_words"] = column.max_words;
    for (size_t row = 0; row < column.figures.size(); ++row) {
      object[column.figures[row].key] = column.figures[row].value;
      lines[row + 1] += score_cell(column.figures[row], width);
    }
  }
  for (const ScoreRows& table : tables) {
    constexpr size_t kFigureWidth = 10;
    lines.insert(lines.end(), {"", fmt::format("{:<22}", table.title)});
    const size_t heading = lines.size() - 1;
    json[table.key] = nlohmann::ordered_json::object();
    for (const auto& [name, figures] : table.rows) {
      lines.push_back(fmt::format("{:<22}", name));
      for (const Figure& figure : figures) {
        json[table.key][name][figure.key] = figure.value;
        lines.back() += score_cell(figure, kFigureWidth);
        if (lines.size() == heading + 2) lines[heading] += fmt::format("{:>{}}", figure.title, kFigureWidth);
      }
    }
  }
  Report report{json.dump(2) + "\n"};
  for (const std::string& line : lines) report.text += line + "\n";
  return report;
}

}  // namespace graft::core
