#include "treebank/tree.h"

namespace graft::core {

int Tree::child_count(int node) const {
  int count = 0;
  for (int child = node + 1; child < nodes[node].after; child = nodes[child].after) ++count;
  return count;
}

std::vector<int> Tree::children(int node) const {
  std::vector<int> all;
  for (int child = node + 1; child < nodes[node].after; child = nodes[child].after) all.push_back(child);
  return all;
}

std::vector<std::string> Tree::tags() const {
  std::vector<std::string> labels;
  for (int node = 0; node < size(); ++node) {
    if (is_tag(node)) labels.push_back(nodes[node].label);
  }
  return labels;
}

void TreeBuilder::open(std::string label, float confidence) {
  tree_.nodes.push_back({.label = std::move(label),
                         .parent = current_,
                         .begin = size_of(tree_.tokens),
                         .confidence = confidence});
  current_ = tree_.size() - 1;
}

void TreeBuilder::close() {
  Tree::Node& node = tree_.nodes[current_];
  node.after = tree_.size();
  node.end = size_of(tree_.tokens);
  current_ = node.parent;
  if (node.begin == node.end) tree_.nodes.pop_back();
}

void TreeBuilder::add_word(std::string tag, Token token, float confidence) {
  open(std::move(tag), confidence);
  tree_.tokens.push_back(std::move(token));
  close();
}

void TreeBuilder::add_word(std::string tag, std::string word) {
  open(std::move(tag));
  append_token(tree_.tokens, std::move(word));
  close();
}

}  // namespace graft::core
