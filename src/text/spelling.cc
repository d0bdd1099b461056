#include "text/spelling.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

constexpr auto kRespellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"-LRB-", "("},
    {"-RRB-", ")"},
    {"-LSB-", "["},
    {"-RSB-", "]"},
    {"-LCB-", "{"},
    {"-RCB-", "}"},
    {"\\/", "/"},
    {"\\*", "*"},
    {"“", "``"},
    {"”", "''"},
    {"‘", "`"},
    {"’", "'"},
    {"—", "--"},
    {"…", "..."},
    {"\u2010", "-"},
    {"\u2011", "-"},
    {"\u00AD", ""},
    {"\u00A0", " "},
});

bool may_need_respelling(std::string_view word) {
  return std::ranges::any_of(
      word, [](char c) { return c == '-' || c == '\\' || static_cast<unsigned char>(c) >= 0x80; });
}

// Scripts without case are told apart where one language mixes them, as Japanese does.
char32_t letter_shape(char32_t letter) {
  if (letter >= 0x3040 && letter <= 0x309F) return U'h';                         // hiragana
  if (letter >= 0x30A0 && letter <= 0x30FF) return U'k';                         // katakana
  if ((letter >= 0x3400 && letter <= 0x9FFF) || letter >= 0x20000) return U'i';  // ideographs
  return U'l';
}

char32_t character_shape(char32_t character) {
  switch (classify(character)) {
    case CharacterClass::upper:
      return U'X';
    case CharacterClass::lower:
      return U'x';
    case CharacterClass::letter:
      return letter_shape(character);
    case CharacterClass::digit:
      return U'd';
    case CharacterClass::symbol:
      return U'$';
    default:
      return character;
  }
}

}  // namespace

std::string escape_brackets(std::string text) {
  return replace_all(replace_all(std::move(text), "(", "-LRB-"), ")", "-RRB-");
}

std::string unescape_brackets(std::string text) {
  return replace_all(replace_all(std::move(text), "-LRB-", "("), "-RRB-", ")");
}

std::string canonical_spelling(std::string_view word) {
  if (!may_need_respelling(word)) return std::string(word);
  std::string spelling = compose(word);
  for (const auto& [from, to] : kRespellings) spelling = replace_all(std::move(spelling), from, to);
  return spelling.empty() ? std::string(word) : spelling;
}

std::string word_shape(std::u32string_view word) {
  constexpr size_t kLongestShape = 5;
  std::u32string shape;
  for (const char32_t character : word) {
    if (classify(character) == CharacterClass::mark) continue;
    const char32_t next = character_shape(character);
    if (shape.empty() || shape.back() != next) shape.push_back(next);
  }
  if (shape.size() > kLongestShape) shape.replace(2, shape.size() - 4, U"*");
  return encode(shape);
}

void append_unspaced(std::string_view text, std::string& out) {
  for (const char character : text) {
    if (kAsciiSpaces.find(character) == std::string_view::npos) {
      out += character;
    } else {
      out += "\u00A0";
    }
  }
}

void append_atom(const std::string& text, std::string& out) { append_unspaced(escape_brackets(text), out); }

std::string plain_spelling(std::string_view word) {
  constexpr char32_t kFirstLigature = 0xFB00;
  constexpr auto kLigatures =
      std::to_array<std::u32string_view>({U"ff", U"fi", U"fl", U"ffi", U"ffl", U"st", U"st"});
  constexpr std::u32string_view kInvisible = U"\u200B\u200E\u200F\u2060\uFEFF";
  constexpr std::u32string_view kJoiners = U"\u200C\u200D";
  constexpr char32_t kFirstJoiningScript = 0x600;
  std::u32string plain;
  for (const char32_t character : decode(word)) {
    const bool is_idle_joiner = kJoiners.find(character) != std::u32string_view::npos &&
                                (plain.empty() || plain.back() < kFirstJoiningScript);
    if (character >= kFirstLigature && character - kFirstLigature < kLigatures.size()) {
      plain += kLigatures[character - kFirstLigature];
    } else if (!is_idle_joiner && kInvisible.find(character) == std::u32string_view::npos) {
      plain += character;
    }
  }
  return plain.empty() ? std::string(word) : encode(plain);
}

}  // namespace graft::core
