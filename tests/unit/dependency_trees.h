#pragma once

#include <algorithm>
#include <vector>

namespace graft::core {

inline bool is_projective_tree(const std::vector<int>& heads) {
  const auto length = static_cast<int>(heads.size());
  const auto is_under = [&](int word, int head) {
    for (int steps = 0; steps <= length && word != head && word >= 0; ++steps) word = heads[word];
    return word == head;
  };
  bool holds = std::ranges::count(heads, -1) == 1;
  for (int word = 0; word < length; ++word) {
    holds = holds && is_under(word, -1);
    for (int between = std::min(word, heads[word]) + 1; between < std::max(word, heads[word]); ++between)
      holds = holds && is_under(between, heads[word]);
  }
  return holds;
}

// By trying every head for every word.
inline std::vector<std::vector<int>> all_projective_trees(int length) {
  std::vector<std::vector<int>> trees;
  std::vector<int> heads(length, -1);
  for (int word = 0; word < length;) {
    if (is_projective_tree(heads)) trees.push_back(heads);
    for (word = 0; word < length && ++heads[word] == length; ++word) heads[word] = -1;
  }
  return trees;
}

}  // namespace graft::core
