#include <algorithm>
#include <climits>

#include "base/error.h"
#include "formats/brackets/bracket_reader.h"

namespace graft::core {

// A treebank whose first markup has lost its '>' is still one, which a phrase after that markup shows.
bool BracketReader::detect(std::string_view text) {
  BracketText layout(text);
  size_t bracket = layout.after_notes(0);
  if (layout.starts_broken_markup(bracket)) {
    const size_t label = layout.after_spaces(text.find('(', bracket) + 1);
    bracket = layout.after_spaces(label + layout.atom_at(label).size());
  }
  return text.substr(bracket).starts_with('(');
}

std::vector<Sentence> BracketReader::first_trees(std::string_view text) {
  constexpr int kTreesTried = 50;
  constexpr size_t kBytesSampled = size_t{1} << 18U;
  BracketReader reader(text.substr(0, kBytesSampled), "", INT_MAX);
  std::vector<Sentence> trees;
  for (int tried = 0; tried < kTreesTried; ++tried) {
    try {
      std::optional<Sentence> sentence = reader.next();
      if (!sentence) break;
      trees.push_back(std::move(*sentence));
    } catch (const Error&) {
      reader.skip_tree();
    }
  }
  return trees;
}

bool BracketReader::detect_corpus_search(std::string_view text) {
  return detect(text) && std::ranges::any_of(first_trees(text), [](const Sentence& sentence) {
           const Tree& tree = sentence.tree;
           const bool is_wrapped =
               tree.size() > 0 && (tree.nodes[0].label.empty() || is_wrapper(tree.nodes[0].label));
           const auto is_name = [](const Tree::Node& node) { return node.parent == 0 && node.label == "ID"; };
           return is_wrapped && std::ranges::any_of(tree.nodes, is_name) &&
                  tree.size() > tree.child_count(0) + 1;
         });
}

}  // namespace graft::core
