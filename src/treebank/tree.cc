#include "treebank/tree.h"

namespace graft::core {

int Tree::child_count(int node) const {
  int count = 0;
  for (int child = node + 1; child < nodes[node].after; child = nodes[child].after) ++count;
  return count;
}

void TreeBuilder::open(std::string label) {
  tree_.nodes.push_back({.label = std::move(label), .parent = current_, .begin = size_of(tree_.tokens)});
  current_ = tree_.size() - 1;
}

void TreeBuilder::close() {
  Tree::Node& node = tree_.nodes[current_];
  node.after = tree_.size();
  node.end = size_of(tree_.tokens);
  current_ = node.parent;
  if (node.begin == node.end) tree_.nodes.pop_back();
}

void TreeBuilder::add_word(std::string tag, Token token) {
  open(std::move(tag));
  tree_.tokens.push_back(std::move(token));
  close();
}

void TreeBuilder::add_word(std::string tag, std::string word) {
  const int begin = tree_.tokens.empty() ? 0 : tree_.tokens.back().end + 1;
  const int end = begin + size_of(word);
  add_word(std::move(tag), Token{std::move(word), begin, end});
}

}  // namespace graft::core
