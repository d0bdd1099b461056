#include "treebank/dependencies.h"

#include <algorithm>

#include "treebank/conllu.h"

namespace graft::core {

std::vector<Dependency> find_dependencies(const Tree& tree, const HeadRules& rules) {
  const bool has_relations = std::ranges::any_of(
      tree.nodes, [](const Tree::Node& node) { return node.parent == 0 && node.label == kRootRelation; });
  std::vector<Dependency> dependencies(tree.tokens.size(), {0, kRootRelation});
  std::vector<int> head_words(tree.nodes.size());
  for (int node = tree.size() - 1; node >= 0; --node) {
    head_words[node] = tree.nodes[node].begin;
    if (tree.is_tag(node)) continue;
    std::vector<int> children;
    std::vector<std::string_view> labels;
    for (int child = node + 1; child < tree.nodes[node].after; child = tree.nodes[child].after) {
      children.push_back(child);
      labels.emplace_back(tree.nodes[child].label);
    }
    const auto own_word = std::ranges::find_if(children, [&](int child) { return tree.is_tag(child); });
    const int head = has_relations ? (own_word == children.end() ? children[0] : *own_word)
                                   : children[rules.head_child(tree.nodes[node].label, labels)];
    head_words[node] = head_words[head];
    for (const int child : children) {
      const std::string_view label = tree.nodes[child].label;
      const bool is_named = has_relations && !tree.is_tag(child) && label != kRootRelation;
      if (child != head) dependencies[head_words[child]] = {head_words[node] + 1, is_named ? label : "dep"};
    }
  }
  return dependencies;
}

}  // namespace graft::core
