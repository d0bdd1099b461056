#include "options/options.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/strings.h"

namespace graft::core {

const std::string* OptionBinder::given(const char* key) const {
  return given_ == nullptr ? nullptr : given_->find(key);
}

void OptionBinder::flag(const char* key, bool& field, const char* help) {
  if (const std::string* value = given(key)) field = *value == "true";
  if (rows_ != nullptr)
    rows_->push_back({key, OptionSpec::Type::boolean, fmt::to_string(field), "true|false", help});
}

void OptionBinder::integer(const char* key, int& field, Range<int> range, const char* help) {
  if (const std::string* value = given(key)) field = to_number<int>(*value).value();
  if (rows_ == nullptr) return;
  rows_->push_back({key, OptionSpec::Type::integer, fmt::to_string(field),
                    fmt::format("{}..{}", range.low, range.high), help});
}

void OptionBinder::bytes(const char* key, size_t& field, Unit unit, Range<int> range, const char* help) {
  auto units = static_cast<int>(field / static_cast<size_t>(unit));
  integer(key, units, range, help);
  field = units * static_cast<size_t>(unit);
}

void OptionBinder::real(const char* key, double& field, Range<double> range, const char* help) {
  if (const std::string* value = given(key)) field = to_number<double>(*value).value();
  if (rows_ == nullptr) return;
  rows_->push_back({key, OptionSpec::Type::real, fmt::to_string(field),
                    fmt::format("{}..{}", range.low, range.high), help});
}

void OptionBinder::text(const char* key, std::string& field, const char* placeholder, const char* help) {
  if (const std::string* value = given(key)) field = *value;
  if (rows_ != nullptr) rows_->push_back({key, OptionSpec::Type::text, field, placeholder, help});
}

void OptionBinder::name(const char* key, std::string_view& field, gsl::span<const std::string_view> names,
                        const char* help) {
  if (const std::string* value = given(key)) field = *std::ranges::find(names, *value);
  if (rows_ == nullptr) return;
  rows_->push_back(
      {key, OptionSpec::Type::choice, std::string(field), fmt::format("{}", fmt::join(names, "|")), help});
}

void OptionBinder::leave_unrecorded() {
  if (rows_ != nullptr) rows_->back().is_recorded = false;
}

}  // namespace graft::core
