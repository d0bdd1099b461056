#include "formats/json/json_keys.h"

#include <algorithm>
#include <array>

namespace graft::core {
namespace {

// Of two keys that are as near to an unknown one, the earlier is suggested.
constexpr auto kLineKeys = std::to_array<std::string_view>(
    {"text", "tokens", "require", "forbid", "tree", "situations", "meant", "covered", "fstructure",
     "derivation", "conllu", "offsets", "start", "fallback", "score", "log_probability"});
constexpr auto kTokenKeys =
    std::to_array<std::string_view>({"tag", "text", "head", "relation", "begin", "end"});
constexpr auto kNodeKeys =
    std::to_array<std::string_view>({"label", "children", "head", "confidence", "span"});
constexpr auto kSituationKeys = std::to_array<std::string_view>({"features", "children"});

bool is_users_key(std::string_view key) {
  return key == "id" || key.ends_with("_id") || key.starts_with('_');
}

// Checks an object, or each object of a list, and then their "children".
void check_keys(const JsonField& top, std::string_view owner, gsl::span<const std::string_view> known,
                std::vector<std::string>& messages) {
  constexpr size_t kMostMessages = 10;
  for (std::vector<JsonField> agenda{top}; !agenda.empty();) {
    const JsonField field = agenda.back();
    agenda.pop_back();
    for (const JsonField& part : field.parts()) {
      const bool is_item = field.is(JsonField::Kind::list);
      if (is_item || std::ranges::count(known, part.name()) > 0) {
        if (is_item || part.name() == "children") agenda.push_back(part);
      } else if (!is_users_key(part.name()) && messages.size() < kMostMessages) {
        std::string message =
            fmt::format("the JSON key '{}'{} is unknown, and is ignored; the nearest is '{}'",
                        excerpt(part.name()), owner, nearest(part.name(), known));
        if (std::ranges::count(messages, message) == 0) messages.push_back(std::move(message));
      }
    }
  }
}

}  // namespace

std::vector<std::string> describe_unknown_keys(const JsonField& line) {
  std::vector<std::string> messages;
  if (!line.is(JsonField::Kind::object)) return messages;
  check_keys(line, "", kLineKeys, messages);
  check_keys(line["tokens"], " of a token", kTokenKeys, messages);
  check_keys(line["tree"], " of a node", kNodeKeys, messages);
  check_keys(line["situations"], " of a situation", kSituationKeys, messages);
  return messages;
}

std::vector<std::string> describe_unknown_keys(std::string_view line) {
  try {
    const JsonDocument document = JsonDocument::read(line);
    return describe_unknown_keys(JsonField(document));
  } catch (const Error&) {
    return {};
  }
}

}  // namespace graft::core
