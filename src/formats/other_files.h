#pragma once

#include <string_view>

namespace graft::core {

// Tells the files that could be mistaken for a treebank that Graft reads.

// The name of the treebank format that the text is in, if it is a known one that has no reader.
std::string_view name_unread_format(std::string_view text);

// Whether text that starts with a bracket is prose, as a transcript that starts "(Laughter)" is, and not a
// treebank with a fault.
bool is_prose_in_brackets(std::string_view text);

}  // namespace graft::core
