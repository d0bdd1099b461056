#include "render/write_tree.h"

#include <fmt/core.h>

#include "base/strings.h"
#include "render/write_conllu.h"
#include "render/write_json.h"
#include "text/spelling.h"

namespace graft::core {

namespace {

// A space inside a token would split it when read back, so it becomes a no-break space.
void append_field(std::string_view text, std::string& out) {
  for (const char character : text) {
    if (kAsciiSpaces.find(character) == std::string_view::npos) {
      out += character;
    } else {
      out += "\u00A0";
    }
  }
}

bool fits_brackets(const Tree& tree) {
  const auto has_confidence = [](const Tree::Node& node) { return node.confidence != Tree::kNoConfidence; };
  return std::ranges::none_of(tree.nodes, has_confidence) && !tree.is_bare && tree.dependencies.empty() &&
         tree.head_children.empty() && tree.derivation.nodes.empty() && tree.f_structure.empty() &&
         tree.scene.situations.empty();
}

std::string to_line(const Tree& tree, bool with_tags) {
  std::string line;
  for (int node = 0; node < tree.size(); ++node) {
    if (!tree.is_tag(node)) continue;
    if (!line.empty()) line += ' ';
    append_field(tree.tokens[tree.nodes[node].begin].text, line);
    if (with_tags) append_field("/" + tree.nodes[node].label, line);
  }
  return line;
}

}  // namespace

void append_atom(const std::string& text, std::string& out) { append_field(escape_brackets(text), out); }

std::string write_tree(const Tree& tree, TreeFormat format) {
  if (format == TreeFormat::conllu) return to_conllu(tree);
  if (format == TreeFormat::f_structure) return to_json(tree.f_structure);
  const JsonHeads heads = format == TreeFormat::exact ? JsonHeads::own : JsonHeads::always;
  if (format == TreeFormat::exact) format = fits_brackets(tree) ? TreeFormat::ptb : TreeFormat::json;
  if (format >= TreeFormat::tokens) return to_line(tree, format == TreeFormat::tagged);
  return format == TreeFormat::ptb ? to_brackets(tree) : '{' + to_json_members(tree, heads) + '}';
}

std::string to_brackets(const Tree& tree, int top) {
  std::string out;
  tree.walk(
      [&](int node) {
        out += node == top ? "(" : " (";
        append_atom(tree.nodes[node].label, out);
        if (!tree.is_tag(node)) return;
        out += ' ';
        append_atom(tree.tokens[tree.nodes[node].begin].text, out);
      },
      [&](int) { out += ')'; }, top);
  return out;
}

}  // namespace graft::core
