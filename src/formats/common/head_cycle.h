#pragma once

#include "syntax/dependency_tree.h"

namespace graft::core {

// A word that following its heads leads back to, or none.
inline int find_head_cycle(const std::vector<Dependency>& arcs) {
  std::vector<int> walks(arcs.size(), kNone);  // the word from which each was first reached
  for (int word = 0; word < size_of(arcs); ++word) {
    int above = word;
    for (; above != kNone && walks[above] == kNone; above = arcs[above].head) walks[above] = word;
    if (above != kNone && walks[above] == word) return above;
  }
  return kNone;
}

}  // namespace graft::core
