#include "formats/other_files.h"

#include <algorithm>
#include <climits>

#include "base/error.h"
#include "base/strings.h"
#include "formats/brackets/bracket_reader.h"

namespace graft::core {
namespace {

constexpr size_t kTellingBytes = 4096;

// Whether the text is nothing but trees with words.
bool reads_as_trees(std::string_view text) {
  BracketReader reader(text, "", INT_MAX);
  try {
    while (const std::optional<Sentence> sentence = reader.next()) {
      if (sentence->words.empty()) return false;
    }
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::string_view name_unread_format(std::string_view text) {
  const std::string_view start = trim(text.substr(0, kTellingBytes));
  const std::string_view line = start.substr(0, start.find('\n'));
  const auto has = [](std::string_view whole, std::string_view part) {
    return whole.find(part) != std::string_view::npos;
  };
  if (start.starts_with('<') && has(start, "<alpino_ds")) return "Alpino XML";
  if (start.starts_with('<') && has(start, "<SENT") && has(start, "<w ")) return "French Treebank XML";
  if (line.starts_with('#') && has(line, "] ") && has(line, "Head:") && has(line, ")#")) return "Sinica";
  if (line.starts_with("ID=") && has(start, "\n(<")) return "CCGbank";
  return "";
}

bool is_prose_in_brackets(std::string_view text) {
  const std::string_view start = text.substr(0, kTellingBytes);
  // The bytes outside all brackets, and inside two or more, from the first bracket on.
  size_t outside = 0;
  size_t nested = 0;
  int depth = 0;
  bool has_closed = false;
  for (const char byte : start.substr(std::min(start.find('('), start.size()))) {
    if (byte == '(' && ++depth > 1 && !has_closed) return false;
    if (depth == 0 && kAsciiSpaces.find(byte) == std::string_view::npos) ++outside;
    if (depth > 1) ++nested;
    if (byte == ')' && depth > 0 && --depth == 0) has_closed = true;
  }
  if (!has_closed) return false;
  if (outside == 0) return nested == 0 && !reads_as_trees(start.substr(0, start.find(')') + 1));
  return outside > nested && !reads_as_trees(text);
}

}  // namespace graft::core
