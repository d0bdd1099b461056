#pragma once

#include <gsl/span>
#include <vector>

#include "constituency/grammar/binarise.h"
#include "hypergraph/forest.h"
#include "tag/lexicon.h"

namespace graft::core {

// The tree whose edges are listed in preorder, left child first.
BinaryTree tree_of_edges(gsl::span<const int> edges, const CoarseGrammar& coarse, const Lattice& lattice,
                         const Forest& forest);

// A forest with one edge for each node and one root for each tree, in which trees share their equal subtrees.
// For a single tree, the nodes have the tree's own numbers. The lattice must have every tag.
struct SeparateTrees {
  SeparateTrees(gsl::span<const BinaryTree> trees, const CoarseGrammar& coarse, const Lattice& lattice);

  Forest forest;
  std::vector<int> roots;
};

}  // namespace graft::core
