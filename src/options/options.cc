#include "options/options.h"

#include <algorithm>
#include <optional>

#include "base/error.h"
#include "base/strings.h"
#include "options/option_table.h"
#include "options/presets.h"

namespace graft::core {
namespace {

using Type = OptionSpec::Type;

const OptionSpec& find_spec(std::string_view key) {
  for (const OptionSpec& spec : option_table()) {
    if (key == spec.key) return spec;
  }
  std::vector<std::string_view> keys;
  for (const OptionSpec& spec : option_table()) keys.emplace_back(spec.key);
  fail(Fault::option, "unknown option '{}'; the nearest is '{}'", excerpt(key), nearest(key, keys));
}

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

void Options::set(std::string_view key, std::string_view value) {
  const OptionSpec& spec = find_spec(key);
  if (spec.type == Type::integer) check_number<int>(spec, value, "a whole number");
  if (spec.type == Type::real) check_number<double>(spec, value, "a number");
  if (spec.type == Type::boolean || spec.type == Type::choice) check_choice(spec, value);
  values_.insert_or_assign(std::string(key), std::string(value));
}

std::string_view Options::text(std::string_view key) const {
  const auto found = values_.find(key);
  if (found != values_.end()) return found->second;
  std::string_view preset = values_.contains("method") ? "none" : find_spec("preset").default_value;
  if (const auto given = values_.find("preset"); given != values_.end()) preset = given->second;
  if (key == "preset") return preset;
  const char* tuned = preset_value(preset, key);
  return tuned == nullptr ? find_spec(key).default_value : tuned;
}

int Options::integer(std::string_view key) const { return to_number<int>(text(key)).value(); }

double Options::real(std::string_view key) const { return to_number<double>(text(key)).value(); }

int Options::choice_index(std::string_view key) const {
  const std::vector<std::string_view> choices = split(find_spec(key).values, "|");
  return static_cast<int>(std::ranges::find(choices, text(key)) - choices.begin());
}

Options::Record Options::record(std::string_view method) const {
  Record result;
  for (const OptionSpec& spec : option_table()) {
    const std::vector<std::string_view> scopes = split(spec.scope);
    const bool applies = std::ranges::any_of(
        scopes, [&](std::string_view scope) { return scope == "train" || scope == method; });
    if (applies && spec.is_recorded) result.emplace_back(spec.key, text(spec.key));
  }
  return result;
}

}  // namespace graft::core
