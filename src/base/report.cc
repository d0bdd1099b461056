#include "base/report.h"

#include <charconv>
#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {

double Report::number(std::string_view path) const {
  const nlohmann::json root = nlohmann::json::parse(json);
  const nlohmann::json* value = &root;
  for (const std::string_view key : split(path, ".")) {
    size_t index = SIZE_MAX;
    const bool is_index = std::from_chars(key.begin(), key.end(), index).ptr == key.end() &&
                          value->is_array() && index < value->size();
    const auto found = is_index ? value->begin() + static_cast<ptrdiff_t>(index) : value->find(key);
    value = found == value->end() ? nullptr : &*found;
    if (value == nullptr) break;
  }
  if (value == nullptr || !value->is_number())
    fail(Fault::argument, "the report has no number at '{}'", excerpt(path));
  return value->get<double>();
}

}  // namespace graft::core
