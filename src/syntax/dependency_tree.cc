#include "syntax/dependency_tree.h"

#include <algorithm>

namespace graft::core {

std::vector<int> DependencyTree::heads() const {
  std::vector<int> all(arcs.size());
  std::ranges::transform(arcs, all.begin(), &Dependency::head);
  return all;
}

std::vector<int> DependencyTree::heads_among(gsl::span<const int> words) const {
  std::vector<int> places(arcs.size(), kNone);
  for (int place = 0; place < size_of(words); ++place) places[words[place]] = place;
  std::vector<int> kept;
  for (const int word : words) {
    int head = arcs[word].head;
    while (head != kNone && places[head] == kNone) head = arcs[head].head;
    kept.push_back(head == kNone ? kNone : places[head]);
  }
  return kept;
}

}  // namespace graft::core
