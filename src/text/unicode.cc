#include "text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <gsl/util>
#include <new>
#include <utility>

namespace graft::core {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

// The length of the first character, or a negative number if it is malformed.
ptrdiff_t next_character(std::string_view text, utf8proc_int32_t& character) {
  return utf8proc_iterate(bytes_of(text), std::ssize(text), &character);
}

std::string compose_piece(std::string_view text) {
  utf8proc_uint8_t* composed = nullptr;
  const auto release = gsl::finally([&] { std::free(composed); });
  const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
  const auto length = utf8proc_map(bytes_of(text), std::ssize(text), &composed, options);
  if (length == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return length < 0 ? std::string(text) : std::string(composed, composed + length);
}

}  // namespace

CharacterClass classify(char32_t character) {
  constexpr char32_t kZeroWidthSpace = 0x200B;
  constexpr char32_t kByteOrderMark = 0xFEFF;
  if (character == kZeroWidthSpace || character == kByteOrderMark) return CharacterClass::space;
  switch (utf8proc_category(static_cast<utf8proc_int32_t>(character))) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LT:
      return CharacterClass::upper;
    case UTF8PROC_CATEGORY_LL:
      return CharacterClass::lower;
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
      return CharacterClass::letter;
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NL:
    case UTF8PROC_CATEGORY_NO:
      return CharacterClass::digit;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ME:
    case UTF8PROC_CATEGORY_CF:
      return CharacterClass::mark;
    case UTF8PROC_CATEGORY_ZS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
    case UTF8PROC_CATEGORY_CC:
      return CharacterClass::space;
    case UTF8PROC_CATEGORY_PC:
    case UTF8PROC_CATEGORY_PD:
    case UTF8PROC_CATEGORY_PS:
    case UTF8PROC_CATEGORY_PE:
    case UTF8PROC_CATEGORY_PI:
    case UTF8PROC_CATEGORY_PF:
    case UTF8PROC_CATEGORY_PO:
      return CharacterClass::punctuation;
    default:
      return CharacterClass::symbol;
  }
}

std::optional<size_t> find_invalid_utf8(std::string_view text) {
  for (size_t at = 0; at < text.size();) {
    utf8proc_int32_t character = 0;
    const ptrdiff_t length = is_ascii(text[at]) ? 1 : next_character(text.substr(at), character);
    if (length < 0) return at;
    at += length;
  }
  return std::nullopt;
}

std::u32string decode(std::string_view text) {
  std::u32string characters;
  characters.reserve(text.size());
  while (!text.empty()) {
    utf8proc_int32_t character = 0;
    const ptrdiff_t length = next_character(text, character);
    characters.push_back(length < 0 ? U'\uFFFD' : static_cast<char32_t>(character));
    text.remove_prefix(std::max<ptrdiff_t>(length, 1));
  }
  return characters;
}

std::string encode(std::u32string_view characters) {
  std::string text;
  for (const char32_t character : characters) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
    text.append(bytes.begin(), bytes.begin() + length);
  }
  return text;
}

// Sorting a run of marks takes time that is quadratic in its length. No real text has a long run, so one is
// composed in pieces, as the stream-safe format of Unicode's annex 15 would have it.
std::string compose(std::string_view text) {
  constexpr int kLongestRunOfMarks = 30;
  if (std::ranges::all_of(text, is_ascii)) return std::string(text);
  std::string composed;
  size_t start = 0;
  int marks = 0;
  for (size_t at = 0; at < text.size();) {
    utf8proc_int32_t character = 0;
    const ptrdiff_t length = next_character(text.substr(at), character);
    marks = length > 0 && classify(static_cast<char32_t>(character)) == CharacterClass::mark ? marks + 1 : 0;
    if (marks > kLongestRunOfMarks) {
      composed += compose_piece(text.substr(start, at - start));
      start = at;
      marks = 1;
    }
    at += std::max<ptrdiff_t>(length, 1);
  }
  return composed + compose_piece(text.substr(start));
}

std::string without_controls(std::string_view text, std::u32string_view kept) {
  const auto is_control = [&](char32_t each) {
    return (each < 0x20 || (each >= 0x7F && each < 0xA0) || (each >= 0x2028 && each <= 0x202E) ||
            (each >= 0x2066 && each <= 0x2069) || each == 0xFFFE || each == 0xFFFF) &&
           kept.find(each) == std::u32string_view::npos;
  };
  std::string clean;
  clean.reserve(text.size());
  while (!text.empty()) {
    utf8proc_int32_t character = 0;
    const ptrdiff_t length = next_character(text, character);
    clean += length < 0 || is_control(static_cast<char32_t>(character)) ? "\uFFFD" : text.substr(0, length);
    text.remove_prefix(std::max<ptrdiff_t>(length, 1));
  }
  return clean;
}

std::u32string lowercase(std::u32string characters) {
  for (char32_t& character : characters) {
    character = static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(character)));
  }
  return characters;
}

int utf8_length(char32_t character) {
  if (character < 0x80) return 1;
  if (character < 0x800) return 2;
  return character < 0x10000 ? 3 : 4;
}

bool is_cluster_break(char32_t before, char32_t after, int& state) {
  return utf8proc_grapheme_break_stateful(static_cast<utf8proc_int32_t>(before),
                                          static_cast<utf8proc_int32_t>(after), &state);
}

int terminal_width(std::u32string_view characters) {
  constexpr char32_t kEmojiStyle = 0xFE0F;
  const auto is_flag_half = [](char32_t each) { return each >= 0x1F1E6 && each <= 0x1F1FF; };
  int total = 0;
  int cluster = 0;
  int state = 0;
  for (size_t i = 0; i < characters.size(); ++i) {
    if (i > 0 && is_cluster_break(characters[i - 1], characters[i], state))
      total += std::exchange(cluster, 0);
    const bool widens = characters[i] == kEmojiStyle || is_flag_half(characters[i]);
    cluster =
        std::max(cluster, widens ? 2 : utf8proc_charwidth(static_cast<utf8proc_int32_t>(characters[i])));
  }
  return total + cluster;
}

}  // namespace graft::core
