#pragma once

#include <string>

#include "treebank/tree.h"

namespace graft::core {

enum class TreeFormat { ptb, json, conllu };

std::string write_tree(const Tree& tree, TreeFormat format);

// One line of Penn brackets that reads back as the same tree.
std::string to_brackets(const Tree& tree);

// A label or a word as brackets have it.
void append_atom(const std::string& text, std::string& out);

// The members "offsets", "tokens" and "tree" of a JSON object, without its braces.
std::string to_json_members(const Tree& tree);

std::string to_json_string(const std::string& text);

}  // namespace graft::core
