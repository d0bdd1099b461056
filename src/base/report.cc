#include "base/report.h"

#include <cmath>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

// The value at a path of names and indices, or null if there is none.
const Value* follow_path(const Value* value, gsl::span<const std::string_view> steps) {
  for (const std::string_view step : steps) {
    if (value == nullptr) break;
    const auto* list = value->as<Value::List>();
    const size_t index = to_number<size_t>(step).value_or(SIZE_MAX);
    value = list != nullptr && index < list->size() ? &(*list)[index] : value->find(step);
  }
  return value;
}

}  // namespace

double Report::number(std::string_view path) const {
  const std::vector<std::string_view> steps = split(path, ".");
  const Value* value = follow_path(&facts, steps);
  Value row;
  if (rows && steps.size() > 1 && steps[0] == rows->name) {
    const size_t index = to_number<size_t>(steps[1]).value_or(SIZE_MAX);
    if (index < rows->count) row = rows->row(index);
    value = follow_path(&row, gsl::span(steps).subspan(2));
  }
  if (value != nullptr && value->as<int64_t>() != nullptr) return static_cast<double>(*value->as<int64_t>());
  if (value != nullptr && value->as<double>() != nullptr && std::isfinite(*value->as<double>()))
    return *value->as<double>();
  fail(Fault::argument, "the report has no number at '{}'", excerpt(path));
}

}  // namespace graft::core
