#include "options/option_spec.h"

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

template <class Number>
void check_number(const OptionSpec& spec, std::string_view value, const char* kind) {
  const std::string_view range = spec.values;
  const std::string_view low = range.substr(0, range.find(".."));
  const std::string_view high = range.substr(low.size() + 2);
  const std::optional<Number> number = to_number<Number>(value);
  if (!(number && number >= to_number<Number>(low) && number <= to_number<Number>(high))) {
    fail(Fault::option, "option '{}': '{}' is not {} from {} to {}", spec.key, excerpt(value), kind, low,
         high);
  }
}

void check_choice(const OptionSpec& spec, std::string_view value) {
  const std::vector<std::string_view> choices = split(spec.values, "|");
  if (std::ranges::find(choices, value) != choices.end()) return;
  fail(Fault::option, "option '{}': '{}' is not one of {}; the nearest is '{}'", spec.key, excerpt(value),
       replace_all(spec.values, "|", ", "), nearest(value, choices));
}

}  // namespace

void OptionSpec::check(std::string_view value) const {
  if (type == Type::integer) check_number<int>(*this, value, "a whole number");
  if (type == Type::real) check_number<double>(*this, value, "a number");
  if (type == Type::boolean || type == Type::choice) check_choice(*this, value);
}

}  // namespace graft::core
