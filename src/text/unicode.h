#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace graft::core {

// Characters are classified as code points, never by byte or by locale.
enum class CharacterClass { space, upper, lower, letter, digit, mark, punctuation, symbol };

CharacterClass classify(char32_t character);

// The offset of the first byte that is not valid UTF-8.
std::optional<size_t> find_invalid_utf8(std::string_view text);

// These take valid UTF-8.
std::u32string decode(std::string_view text);
std::string encode(std::u32string_view characters);
std::string compose(std::string_view text);  // to NFC
std::u32string lowercase(std::u32string characters);

int utf8_length(char32_t character);

// The text's width in a terminal's cells, of which a grapheme cluster takes none, one or two.
int terminal_width(std::u32string_view characters);

// Whether a grapheme cluster may end between the two. `state` starts at 0 and runs along the text.
bool is_cluster_break(char32_t before, char32_t after, int& state);

// The text with U+FFFD for each malformed byte, and each character that a terminal would obey, that XML
// refuses or that would reorder a line. Those in `kept` stay.
std::string without_controls(std::string_view text, std::u32string_view kept = U"");

}  // namespace graft::core
