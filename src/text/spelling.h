#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

// Penn's names for the brackets that would break a bracketed tree.
std::string escape_brackets(std::string text);
std::string unescape_brackets(std::string text);

// One spelling for all the ways to write a word: composed accents, real brackets, ASCII quotes, dashes
// and ellipses. Training and parsing both see words through it, so text need not match the treebank.
// Model files hold these spellings, and the shapes below, so a change to either is a change of format.
std::string canonical_spelling(std::string_view word);

// The word's classes of character with repeats dropped: "Xx" for "Owl", "Xd-x" for "BRCA1-null".
std::string word_shape(std::u32string_view word);

// Appends a word or a label so that it reads back as one: each space in it becomes a no-break space.
void append_unspaced(std::string_view text, std::string& out);

// As `append_unspaced`, and also escapes brackets, for a word or a label in a bracketed tree.
void append_atom(const std::string& text, std::string& out);

// The word without its typesetting: Latin ligatures become their letters, and invisible characters go. A
// joiner stays where it is part of the spelling, as in Persian and in emoji.
std::string plain_spelling(std::string_view word);

}  // namespace graft::core
