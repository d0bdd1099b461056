#include "syntax/tree.h"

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
  std::vector<std::string> labels(nodes.empty() ? 0 : nodes[0].end);
  for (int node = 0; node < size(); ++node) {
    if (is_tag(node)) labels[nodes[node].begin] = nodes[node].label;
  }
  return labels;
}

}  // namespace graft::core
