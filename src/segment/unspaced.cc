#include "segment/unspaced.h"

#include <algorithm>
#include <array>

#include "base/strings.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

constexpr auto kUnspacedScripts = std::to_array<std::pair<char32_t, char32_t>>({
    {0x0E00, 0x0FFF},    // Thai, Lao, Tibetan
    {0x1000, 0x109F},    // Myanmar
    {0x1780, 0x17FF},    // Khmer
    {0x3040, 0x30FF},    // kana
    {0x3400, 0x9FFF},    // ideographs
    {0x20000, 0x3FFFF},  // more ideographs
});

bool is_in_unspaced_script(char32_t character) {
  return std::ranges::any_of(kUnspacedScripts, [&](const auto& range) {
    return character >= range.first && character <= range.second;
  });
}

}  // namespace

bool is_unspaced_text(std::string_view text, const IsKnownWord& is_known) {
  constexpr long kShortWord = 3;
  constexpr long kLongestWord = 9;
  if (std::ranges::none_of(text, [](char byte) { return static_cast<unsigned char>(byte) >= 0xE0; }))
    return false;
  const std::u32string characters = decode(text);
  const long unspaced = std::ranges::count_if(characters, is_in_unspaced_script);
  const std::vector<std::string_view> pieces = split(text);
  if (3 * unspaced < std::ssize(characters) ||
      (pieces.size() == 1 && is_known(canonical_spelling(pieces[0]))))
    return false;
  // Katakana spell long foreign names.
  const long katakana =
      std::ranges::count_if(characters, [](char32_t c) { return c >= 0x30A0 && c <= 0x30FF; });
  if (unspaced - katakana > kLongestWord * std::ssize(pieces)) return true;
  if (unspaced <= kShortWord * std::ssize(pieces)) return false;
  // In tokenised text, a comma or a full stop would stand alone.
  const std::u32string last = decode(pieces.back());
  if (last.size() > 2 && last.find_first_of(U"。、，！？") != std::u32string::npos) return true;
  // Hiragana inside the text and at its end suggests a Japanese particle between two words.
  const std::string shape = pieces.size() == 1 ? word_shape(last) : "";
  return shape.size() > 3 && shape.ends_with('h') && shape[1] == 'h';
}

}  // namespace graft::core
