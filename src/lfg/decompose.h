#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// One fragment of a tree and its f-structure.
struct LfgPiece {
  struct Pair {
    int index;  // in the whole f-structure
    int unit;
    int target;  // a unit, or for a form its place among `nodes`
    bool is_discardable;
  };

  std::vector<int> nodes;  // of the tree, in preorder
  std::vector<int> phi;
  std::vector<Pair> pairs;
};

// The operations Root and Frontier (Bod and Kaplan 1998) on one tree.
class Decomposer {
 public:
  explicit Decomposer(const Sentence& sentence);

  // Cuts out one fragment. `expanded` has its root and its other nodes that are not on the frontier, in
  // preorder.
  LfgPiece cut(gsl::span<const int> expanded) const;

 private:
  const Sentence& sentence_;
  const FStructure& whole_;
  std::vector<int> pair_starts_;  // by unit
  std::vector<int> anchors_;      // by pair, the node that brings a form
  std::vector<bool> has_node_;    // by unit
  std::vector<bool> is_set_;
};

}  // namespace graft::core
