#pragma once

#include <vector>

#include "constituency/methods/common/training_set.h"

namespace graft::core {

// The nodes of some training trees, in tiles that share a rule, so that inside-outside over them is a series
// of matrix products.
struct Shard {
  struct Tile {
    int first;
    int count;  // at most `kMaxLanes`
  };

  // As in `BinaryTree`, but a tag's `right` is its lexicon entry. The tags come first, and then the tiles.
  std::vector<BinaryTree::Node> nodes;
  int tag_count = 0;
  std::vector<Tile> tiles;  // children first
  std::vector<int> roots;
  std::vector<int> places;  // each node's index in `nodes`, in the order of the trees

  // Cuts the treebank into shards. The cuts depend on the treebank alone, never on the number of threads.
  static std::vector<Shard> cut(const TrainingSet& data);
};

}  // namespace graft::core
