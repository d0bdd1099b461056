#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/table.h"

namespace graft::core {

inline constexpr std::string_view kRootLabel = "ROOT";
inline constexpr std::string_view kNoTag = "_";

// Whether treebanks use this label for a node that only wraps the sentence.
inline bool is_wrapper(std::string_view label) {
  return label == kRootLabel || label == "TOP" || label == "VROOT";
}

// A constituency tree as a flat list of nodes in preorder, so that nothing needs recursion. Its leaves are
// tags. Each holds the index of its word, and the words themselves are the sentence's. A tree with no nodes
// stands for an empty sentence or a failed parse.
struct Tree {
  static constexpr float kNoConfidence = -1;

  struct Node {
    std::string label;
    int parent = kNone;
    int after = 0;  // the first later node that is not a descendant
    int begin = 0;  // the first word under it, which for a leaf is its own word
    int end = 0;    // one past the last word under it
    float confidence = kNoConfidence;

    bool operator==(const Node&) const = default;
  };

  std::vector<Node> nodes;
  // By node, the child that heads it. Empty unless a model, a reader or the treebank had heads of its own.
  std::vector<int> head_children;
  // By node, the label of the edge to its parent. Empty unless a treebank that has them apart from its
  // categories was read as written.
  std::vector<std::string> edge_labels;

  int size() const { return size_of(nodes); }
  bool is_tag(int node) const { return nodes[node].after == node + 1; }
  int child_count(int node) const;
  std::vector<int> children(int node) const;
  // The label of each word's leaf.
  std::vector<std::string> tags() const;

  bool operator==(const Tree&) const = default;

  // Calls `enter(node)` before each node's descendants and `leave(node)` after them, from `top` down.
  template <class Enter, class Leave>
  void walk(Enter&& enter, Leave&& leave, int top = 0) const {
    for (int node = top; node < size() && node < nodes[top].after; ++node) {
      enter(node);
      for (int done = node; done >= top && nodes[done].after == node + 1; done = nodes[done].parent)
        leave(done);
    }
  }
};

// The elementary trees that a tree is most likely made of.
struct TreeDerivation {
  struct Node {
    int fragment;   // the fragment that expands the node
    int subsymbol;  // none inside a fragment or a unary chain

    bool operator==(const Node&) const = default;
  };

  std::vector<std::string> fragments;  // in the order of a leftmost derivation
  std::vector<Node> nodes;             // by node of the tree

  bool operator==(const TreeDerivation&) const = default;
};

}  // namespace graft::core
