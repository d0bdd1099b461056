#pragma once

#include <string>

#include "treebank/tree.h"

namespace graft::core {

enum class TreeFormat { ptb, json, conllu, tokens, tagged, f_structure, exact };

std::string write_tree(const Tree& tree, TreeFormat format);

// One line of Penn brackets that reads back as the same tree, or of the part from `top` down.
std::string to_brackets(const Tree& tree, int top = 0);

// A label or a word as brackets have it.
void append_atom(const std::string& text, std::string& out);

}  // namespace graft::core
