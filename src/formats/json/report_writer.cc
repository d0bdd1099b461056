#include "formats/json/report_writer.h"

#include <fmt/format.h>

#include <cmath>

#include "formats/json/json_writer.h"

namespace graft::core {
namespace {

constexpr int kOneLine = -1;

// A whole number keeps its ".0", so that a reader can tell a measure from a count.
std::string real_to_json(double number) {
  if (!std::isfinite(number)) return "null";
  const std::string text = fmt::to_string(number);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

// The library builds every value, and none is more than a few levels deep, so recursion is safe here.
// NOLINTBEGIN(misc-no-recursion)
void append_value(const Value& value, int depth, std::string& json);

// `depth` is the nesting of the brackets, by which their content is indented, or `kOneLine`.
template <class Items, class AppendItem>
void append_bracketed(std::string_view brackets, const Items& items, int depth, std::string& json,
                      AppendItem&& append_item) {
  const int inner = depth == kOneLine ? kOneLine : depth + 1;
  const auto start_line = [&](int indent) {
    if (depth != kOneLine) json.append("\n").append(2 * static_cast<size_t>(indent), ' ');
  };
  json += brackets[0];
  for (const auto& item : items) {
    if (&item != items.data()) json += ',';
    start_line(inner);
    append_item(item, inner);
  }
  if (!items.empty()) start_line(depth);
  json += brackets[1];
}

void append_value(const Value& value, int depth, std::string& json) {
  if (const auto* truth = value.as<bool>()) {
    json += fmt::to_string(*truth);
  } else if (const auto* integer = value.as<int64_t>()) {
    json += fmt::to_string(*integer);
  } else if (const auto* real = value.as<double>()) {
    json += real_to_json(*real);
  } else if (const auto* text = value.as<std::string>()) {
    json += to_json_string(*text);
  } else if (const auto* list = value.as<Value::List>()) {
    append_bracketed("[]", *list, depth, json,
                     [&](const Value& item, int inner) { append_value(item, inner, json); });
  } else if (const auto* members = value.as<Value::Members>()) {
    append_bracketed("{}", *members, depth, json, [&](const Value::Member& member, int inner) {
      json += to_json_string(member.name) + (depth == kOneLine ? ":" : ": ");
      append_value(member.value, inner, json);
    });
  } else {
    json += "null";
  }
}
// NOLINTEND(misc-no-recursion)

}  // namespace

std::string value_to_json(const Value& value) {
  std::string json;
  append_value(value, kOneLine, json);
  return json;
}

std::string report_to_json(const Report& report) {
  std::string json;
  append_value(report.facts, report.rows ? kOneLine : 0, json);
  if (!report.rows) return json + '\n';

  json.back() = ',';  // the rows are one more member of that object
  json += to_json_string(report.rows->name) + ":[";
  for (size_t index = 0; index < report.rows->count; ++index) {
    json += index == 0 ? "\n" : ",\n";
    append_value(report.rows->row(index), kOneLine, json);
  }
  json += "\n]}\n";
  return json;
}

}  // namespace graft::core
