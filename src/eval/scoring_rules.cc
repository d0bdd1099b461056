#include "eval/scoring_rules.h"

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

bool apply_setting(const std::vector<std::string_view>& fields, ScoringRules& rules) {
  const std::string_view key = fields[0];
  if (fields.size() < 2) return false;
  if (key == "DELETE_LABEL" || key == "DELETE_LABEL_FOR_LENGTH") {
    (key == "DELETE_LABEL" ? rules.deleted : rules.deleted_for_length).emplace(fields[1]);
    return true;
  }
  if (key == "QUOTE_LABEL") {
    rules.quote_tags.emplace(fields[1]);
    return true;
  }
  if (key == "EQ_LABEL" || key == "EQ_WORD") {
    if (fields.size() >= 3) (key == "EQ_LABEL" ? rules.labels : rules.words).join(fields[1], fields[2]);
    return fields.size() >= 3;
  }
  const std::optional<int> number = to_number<int>(fields[1]);
  if (!number) return false;
  if (key == "MAX_ERROR") {
    rules.most_errors = *number;
  } else if (key == "CUTOFF_LEN") {
    rules.short_length = *number;
  } else if (key == "LABELED") {
    rules.labelled = *number != 0;
  } else {
    return key == "DEBUG";
  }
  return true;
}

}  // namespace

bool ScoringRules::Equivalences::match(std::string_view a, std::string_view b) const {
  return a == b || std::ranges::any_of(pairs_, [&](const auto& pair) {
           return (pair.first == a && pair.second == b) || (pair.first == b && pair.second == a);
         });
}

std::string_view ScoringRules::Equivalences::representative(std::string_view name) const {
  const auto found = std::ranges::find_if(pairs_, [&](const auto& pair) { return pair.second == name; });
  return found == pairs_.end() ? name : found->first;
}

ScoringRules ScoringRules::standard(std::string_view punctuation) {
  ScoringRules rules;
  for (const std::string_view tag : split(punctuation)) rules.deleted.emplace(tag);
  rules.labels.join("ADVP", "PRT");
  return rules;
}

ScoringRules ScoringRules::from_evalb(std::string_view text, const std::string& name) {
  ScoringRules rules{.as_evalb = true};
  bool has_settings = false;
  for (const std::string_view line : split(text, "\r\n")) {
    const std::vector<std::string_view> fields = split(line);
    if (fields.empty() || fields[0].starts_with('#')) continue;
    has_settings = true;
    if (apply_setting(fields, rules)) continue;
    fail(Fault::data, "{}:{}: '{}' is not an EVALB setting", name,
         1 + std::count(text.data(), line.data(), '\n'), excerpt(line));
  }
  if (!has_settings) fail(Fault::data, "{}: the file has no EVALB settings", name);
  return rules;
}

}  // namespace graft::core
