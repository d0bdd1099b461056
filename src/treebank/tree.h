#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/table.h"
#include "text/scene.h"
#include "text/token.h"
#include "treebank/f_structure.h"

namespace graft::core {

inline constexpr std::string_view kRootLabel = "ROOT";
inline constexpr std::string_view kNoTag = "_";

inline bool is_wrapper(std::string_view label) {
  return label == kRootLabel || label == "TOP" || label == "VROOT";
}

struct Dependency {
  int head = 0;  // counted from 1, with 0 for the top word
  std::string relation;

  bool operator==(const Dependency&) const = default;
};

// The elementary trees that a tree is most likely made of.
struct TreeDerivation {
  struct Node {
    int fragment;   // the one that expands it
    int subsymbol;  // none inside a fragment or a unary chain

    bool operator==(const Node&) const = default;
  };

  std::vector<std::string> fragments;  // in the order of a leftmost derivation
  std::vector<Node> nodes;             // by node of the tree

  bool operator==(const TreeDerivation&) const = default;
};

// A constituency tree as a flat list of nodes in preorder, so that nothing needs recursion. The leaves are
// tags, each over one token. A tree with no nodes stands for an empty sentence or a failed parse.
struct Tree {
  static constexpr int kNoParent = -1;
  static constexpr float kNoConfidence = -1;

  struct Node {
    std::string label;
    int parent = kNoParent;
    int after = 0;  // the first node that is not a descendant
    int begin = 0;  // tokens
    int end = 0;
    float confidence = kNoConfidence;

    bool operator==(const Node&) const = default;
  };

  std::vector<Node> nodes;
  std::vector<Token> tokens;
  // The sentence with all its columns and comments, if it came as CoNLL-U.
  std::string conllu;
  // By token, if the tree stands for a dependency tree. They may cross, as its phrases cannot.
  std::vector<Dependency> dependencies;
  bool is_bare = false;  // it came as a string, with no structure
  // Each of these is empty unless the tree came with it.
  std::vector<int> head_children;  // by node, from head rules of a model's or a reader's own
  TreeDerivation derivation;
  FStructure f_structure;
  Scene scene;

  int size() const { return size_of(nodes); }
  bool is_tag(int node) const { return nodes[node].after == node + 1; }
  int child_count(int node) const;
  std::vector<int> children(int node) const;
  // By token.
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

// Builds a tree in the order in which its brackets are written.
class TreeBuilder {
 public:
  void open(std::string label, float confidence = Tree::kNoConfidence);
  // A phrase that got no children is dropped.
  void close();
  void add_word(std::string tag, Token token, float confidence = Tree::kNoConfidence);
  void add_word(std::string tag, std::string word);

  int size() const { return tree_.size(); }
  Tree finish() && { return std::move(tree_); }

 private:
  Tree tree_;
  int current_ = Tree::kNoParent;
};

}  // namespace graft::core
