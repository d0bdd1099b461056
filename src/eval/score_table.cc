#include "eval/score_table.h"

#include <fmt/core.h>

#include <algorithm>

namespace graft::core {

namespace {

std::string score_cell(const Figure& figure, size_t width) {
  if (const auto* real = figure.value.as<double>())
    return fmt::format("{:>{}.{}f}", *real, width, figure.decimals);
  return fmt::format("{:>{}}", *figure.value.as<int64_t>(), width);
}

}  // namespace

double Evaluation::figure(std::string_view key) const {
  const auto has_key = [&](const Figure& each) { return each.key == key; };
  return *std::ranges::find_if(columns[0].figures, has_key)->value.as<double>();
}

Report report_of(const Evaluation& evaluation) {
  const auto& [columns, tables] = evaluation;
  Value facts;
  std::vector<std::string> lines{fmt::format("{:<22}", "")};
  for (const Figure& figure : columns[0].figures) lines.push_back(fmt::format("{:<22}", figure.title));
  for (const ScoreColumn& column : columns) {
    const size_t width = std::max<size_t>(10, column.title.size() + 3);
    lines[0] += fmt::format("{:>{}}", column.title, width);
    Value& object = column.key == nullptr ? facts : facts[column.key];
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
    facts[table.key] = Value::Members();
    for (const auto& [name, figures] : table.rows) {
      lines.push_back(fmt::format("{:<22}", name));
      for (const Figure& figure : figures) {
        facts[table.key][name][figure.key] = figure.value;
        lines.back() += score_cell(figure, kFigureWidth);
        if (lines.size() == heading + 2) lines[heading] += fmt::format("{:>{}}", figure.title, kFigureWidth);
      }
    }
  }
  Report report{std::move(facts)};
  for (const std::string& line : lines) report.text += line + "\n";
  return report;
}

}  // namespace graft::core
