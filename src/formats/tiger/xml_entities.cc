#include "formats/tiger/xml_entities.h"

#include <algorithm>
#include <vector>

#include "base/error.h"
#include "base/strings.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// The character that a reference such as "&#228;" or "&#xE4;" stands for.
std::string referred_character(std::string_view reference) {
  const bool is_hexadecimal = reference.starts_with("&#x");
  const char* end = &reference.back();
  uint32_t code = 0;
  const auto [stop, error] =
      std::from_chars(reference.data() + (is_hexadecimal ? 3 : 2), end, code, is_hexadecimal ? 16 : 10);
  if (error != std::errc() || stop != end || code == 0 || code > 0x10FFFF ||
      (code >= 0xD800 && code < 0xE000))
    fail(Fault::data, "the reference '{}' is to no character that text may have", excerpt(reference));
  return encode(std::u32string(1, static_cast<char32_t>(code)));
}

// Takes what comes before the first `mark` off the text, and that mark too.
std::string_view take_through(std::string_view& text, std::string_view mark) {
  const std::string_view taken = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(taken.size() + mark.size(), text.size()));
  return taken;
}

}  // namespace

XmlEntities::XmlEntities(std::string_view doctype, size_t document_bytes)
    : values_{{"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", "\""}, {"apos", "'"}},
      bytes_left_(4 * document_bytes + (size_t{1} << 20U)) {
  constexpr std::string_view kKeyword = "ENTITY";
  for (take_through(doctype, "<!"); !doctype.empty(); take_through(doctype, "<!")) {
    if (doctype.starts_with("--")) take_through(doctype, "-->");
    if (!doctype.starts_with(kKeyword)) continue;
    const size_t quote = doctype.find_first_of("\"'");
    if (quote == std::string_view::npos) break;
    // A parameter entity or an external one has more than its name before the quote.
    const std::vector<std::string_view> words = split(doctype.substr(0, quote));
    const std::string_view mark = doctype.substr(quote, 1);
    doctype.remove_prefix(quote + 1);
    const std::string_view value = take_through(doctype, mark);
    if (words.size() == 2) values_.emplace(words[1], value);
  }
}

std::string_view XmlEntities::find_reference(std::string_view text) {
  for (size_t start = text.find('&'); start != std::string_view::npos; start = text.find('&', start + 1)) {
    const size_t end = text.find_first_of("&; \t\n", start + 1);
    if (end != std::string_view::npos && text[end] == ';' && end > start + 1)
      return text.substr(start, end + 1 - start);
  }
  return {};
}

std::string XmlEntities::expand(std::string_view text) {
  constexpr size_t kDeepestEntities = 16;
  std::string expanded;
  for (std::vector<std::string_view> open{text}; !open.empty();) {
    const std::string_view reference = find_reference(open.back());
    if (reference.empty()) {
      expanded += open.back();
      open.pop_back();
      continue;
    }
    expanded += take_through(open.back(), reference);
    if (reference[1] == '#') {
      expanded += referred_character(reference);
      continue;
    }
    const auto found = values_.find(reference.substr(1, reference.size() - 2));
    if (found == values_.end())
      fail(Fault::data, "the entity '{}' has no value in this file, and no other is loaded",
           excerpt(reference));
    if (open.size() > kDeepestEntities)
      fail(Fault::data, "the entity '{}' is inside itself, or too many others", excerpt(reference));
    if (found->second.size() > bytes_left_)
      fail(Fault::data, "the entities stand for many times as much text as the file has");
    bytes_left_ -= found->second.size();
    open.push_back(found->second);
  }
  return expanded;
}

}  // namespace graft::core
