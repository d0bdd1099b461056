#pragma once

#include <gsl/span>
#include <vector>

#include "grammar/skeleton.h"
#include "treebank/tree.h"

namespace graft::core {

// A tree of skeleton rules. Children come before their parents, so the root is last.
struct BinaryTree {
  struct Node {
    int symbol = 0;
    int rule = kNone;  // none for a tag
    int left = kNone;
    int right = kNone;  // for a tag, its token

    bool is_tag() const { return rule == kNone; }
    bool operator==(const Node&) const = default;
  };

  std::vector<Node> nodes;

  int root() const { return size_of(nodes) - 1; }
  bool operator==(const BinaryTree&) const = default;
};

// The side on which the intermediate symbols go: `left` turns (X a b c) into (X (@X a b) c).
enum class Branching { left, right };

struct BinarisedTreebank {
  Skeleton skeleton;  // with relative frequencies as its probabilities
  std::vector<BinaryTree> trees;
};

// Takes cleaned trees.
BinarisedTreebank binarise(gsl::span<const Tree> trees, Branching branching);

// The inverse.
Tree unbinarise(const BinaryTree& tree, const Skeleton& skeleton, gsl::span<const Token> tokens);

}  // namespace graft::core
