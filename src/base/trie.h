#pragma once

#include "base/table.h"

namespace graft::core {

// A trie over strings of numbers. Its nodes are numbered breadth first from the empty string, and a node's
// children are in order of symbol.
struct Trie {
  static constexpr int kEmpty = 0;
  static constexpr int kAbsent = -1;

  Table<int> child_starts;  // by node, its first child; the root's is 1
  Table<int> symbols;       // by node, the last symbol of its string

  // Builds the trie of `strings`, which must be in dictionary order. `nodes` gets each string's node.
  static Trie from(gsl::span<const std::vector<int>* const> strings, std::vector<int>& nodes);

  int size() const { return size_of(symbols); }
  int extend(int node, int symbol) const {
    const int* last = symbols.data() + child_starts[node + 1];
    const int* child = std::lower_bound(symbols.data() + child_starts[node], last, symbol);
    return child != last && *child == symbol ? static_cast<int>(child - symbols.data()) : kAbsent;
  }
  std::vector<int> spell(int node) const;
  // Raises each node's value to the highest under it.
  void spread_highest(std::vector<float>& values) const;
  bool is_valid() const;
};

}  // namespace graft::core
