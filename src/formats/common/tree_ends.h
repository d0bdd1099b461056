#pragma once

#include <string_view>

namespace graft::core {

// A text can be cut after a line that ends a tree: a reader finds in the two parts what it finds in the
// whole. Each function here takes a format's lines in order, and says which are such lines. It may miss some.

// What the earlier lines have left open.
struct TreeScan {
  size_t open_brackets = 0;
  size_t tree_bytes = 0;         // of the tree that has begun
  std::string_view comment_end;  // the static text that ends the comment that has begun
};

bool ends_line_tree(std::string_view line, TreeScan& scan);
bool ends_conllu_tree(std::string_view line, TreeScan& scan);
bool ends_export_tree(std::string_view line, TreeScan& scan);
bool ends_bracket_tree(std::string_view line, TreeScan& scan);

}  // namespace graft::core
