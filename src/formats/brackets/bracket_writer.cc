#include "formats/brackets/bracket_writer.h"

#include <algorithm>

#include "text/spelling.h"

namespace graft::core {

std::string to_brackets(const Sentence& sentence) { return subtree_to_brackets(sentence, 0); }

std::string subtree_to_brackets(const Sentence& sentence, int top) {
  std::string out;
  sentence.tree.walk(
      [&](int node) {
        out += node == top ? "(" : " (";
        append_atom(sentence.tree.nodes[node].label, out);
        if (!sentence.tree.is_tag(node)) return;
        out += ' ';
        append_atom(sentence.form_under(node), out);
      },
      [&](int) { out += ')'; }, top);
  return out;
}

bool fits_brackets(const Sentence& sentence) {
  const auto has_confidence = [](const Tree::Node& node) { return node.confidence != Tree::kNoConfidence; };
  return std::ranges::none_of(sentence.tree.nodes, has_confidence) && !sentence.is_unannotated &&
         sentence.dependencies.empty() && sentence.tree.head_children.empty() &&
         sentence.derivation.nodes.empty() && sentence.f_structure.empty() &&
         sentence.scene.situations.empty();
}

}  // namespace graft::core
