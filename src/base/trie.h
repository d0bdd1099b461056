#pragma once

#include "base/table.h"

namespace graft::core {

// Strings of numbers, breadth first from the empty one. A node's children are in order of symbol.
struct Trie {
  static constexpr int kEmpty = 0;
  static constexpr int kAbsent = -1;

  Table<int> child_starts;  // they start at 1
  Table<int> symbols;       // each node's last

  // Of strings in dictionary order. `nodes` gets the node of each.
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
