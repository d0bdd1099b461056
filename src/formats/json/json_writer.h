#pragma once

#include "syntax/parse.h"

namespace graft::core {

// JSON is written piece by piece because a library recurses, and a tree may be deeper than a host's stack.

// One line with all that the sentence has. A tree with no heads of its own gets those of the built-in rules.
std::string to_json(const Sentence& sentence);

// As `to_json`, with the analysis's score, the parse's fallback, and the sentence's place in any running
// text.
std::string analysis_to_json(const Parse& parse, const Analysis& analysis);

// The f-structure alone, or "null".
std::string f_structure_to_json(const Sentence& sentence);

// The shortest line that reads back as the same sentence: brackets if they can hold it, and otherwise JSON.
std::string to_exact_line(const Sentence& sentence);

std::string to_json_string(const std::string& text);

}  // namespace graft::core
