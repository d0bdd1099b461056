#pragma once

#include <gsl/span>
#include <optional>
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

struct BinarisedTreebank {
  Skeleton skeleton;  // with relative frequencies as its probabilities
  std::vector<BinaryTree> trees;
};

// Takes cleaned trees.
BinarisedTreebank binarise(gsl::span<const Tree> trees, Branching branching);

// A cleaned tree in the rules of a skeleton that exists, or nothing if it lacks one of them.
std::optional<BinaryTree> binarise(const Tree& tree, const Skeleton& skeleton);

// The inverse. `sources`, if given, gets the binary node behind each node of the result.
Tree unbinarise(const BinaryTree& tree, const Skeleton& skeleton, gsl::span<const Token> tokens,
                std::vector<int>* sources = nullptr);

}  // namespace graft::core
