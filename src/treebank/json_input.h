#pragma once

#include <functional>

#include "text/sentence.h"
#include "treebank/tree.h"

// One line of JSON, as docs/formats.md describes it. A failure names the member at fault.
namespace graft::core {

// Its "text" is cut by `tokenise`, unless it has "tokens".
Sentence read_json_sentence(std::string_view line,
                            const std::function<std::vector<Token>(std::string_view)>& tokenise);

// A line with no "tree" gives a bare one.
Tree read_json_tree(std::string_view line, int max_depth);

}  // namespace graft::core
