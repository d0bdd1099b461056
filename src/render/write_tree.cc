#include "render/write_tree.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "render/write_conllu.h"
#include "text/spelling.h"

namespace graft::core {

// A space inside a token would split it when read back, so it becomes a no-break space.
void append_atom(const std::string& text, std::string& out) {
  for (const char character : escape_brackets(text)) {
    if (kAsciiSpaces.find(character) == std::string_view::npos) {
      out += character;
    } else {
      out += "\u00A0";
    }
  }
}

std::string write_tree(const Tree& tree, TreeFormat format) {
  if (format == TreeFormat::conllu) return to_conllu(tree);
  return format == TreeFormat::ptb ? to_brackets(tree) : fmt::format("{{{}}}", to_json_members(tree));
}

std::string to_json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string to_brackets(const Tree& tree) {
  std::string out;
  tree.walk(
      [&](int node) {
        out += node == 0 ? "(" : " (";
        append_atom(tree.nodes[node].label, out);
        if (!tree.is_tag(node)) return;
        out += ' ';
        append_atom(tree.tokens[tree.nodes[node].begin].text, out);
      },
      [&](int) { out += ')'; });
  return out;
}

// Written piece by piece because a JSON library recurses, and a tree may be deeper than a host's stack.
std::string to_json_members(const Tree& tree) {
  std::string json = R"("offsets":"utf8-bytes","tokens":[)";
  auto out = std::back_inserter(json);
  for (int node = 0; node < tree.size(); ++node) {
    if (!tree.is_tag(node)) continue;
    const int index = tree.nodes[node].begin;
    const Token& token = tree.tokens[index];
    fmt::format_to(out, R"({}{{"text":{},"tag":{},"begin":{},"end":{}}})", index == 0 ? "" : ",",
                   to_json_string(token.text), to_json_string(tree.nodes[node].label), token.begin,
                   token.end);
  }
  json += tree.size() == 0 ? R"(],"tree":null)" : R"(],"tree":)";
  tree.walk(
      [&](int index) {
        const Tree::Node& node = tree.nodes[index];
        fmt::format_to(out, R"({}{{"label":{},"span":[{},{}],"children":[)",
                       node.parent + 1 == index ? "" : ",", to_json_string(node.label), node.begin, node.end);
      },
      [&](int) { json += "]}"; });
  return json;
}

}  // namespace graft::core
