#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/table.h"
#include "text/token.h"

namespace graft::core {

inline constexpr std::string_view kRootLabel = "ROOT";

inline bool is_wrapper(std::string_view label) {
  return label == kRootLabel || label == "TOP" || label == "VROOT";
}

// A constituency tree as a flat list of nodes in preorder, so that nothing needs recursion. The leaves are
// tags, each over one token. A tree with no nodes stands for an empty sentence or a failed parse.
struct Tree {
  static constexpr int kNoParent = -1;

  struct Node {
    std::string label;
    int parent = kNoParent;
    int after = 0;  // the first node that is not a descendant
    int begin = 0;  // tokens
    int end = 0;

    bool operator==(const Node&) const = default;
  };

  std::vector<Node> nodes;
  std::vector<Token> tokens;
  // The sentence with all its columns and comments, if it came as CoNLL-U.
  std::string conllu;

  int size() const { return size_of(nodes); }
  bool is_tag(int node) const { return nodes[node].after == node + 1; }
  int child_count(int node) const;
  bool operator==(const Tree&) const = default;

  // Calls `enter(node)` before each node's descendants and `leave(node)` after them.
  template <class Enter, class Leave>
  void walk(Enter&& enter, Leave&& leave) const {
    for (int node = 0; node < size(); ++node) {
      enter(node);
      for (int done = node; done != kNoParent && nodes[done].after == node + 1; done = nodes[done].parent)
        leave(done);
    }
  }
};

// Builds a tree in the order in which its brackets are written.
class TreeBuilder {
 public:
  void open(std::string label);
  // A phrase that got no children is dropped.
  void close();
  void add_word(std::string tag, Token token);
  // For a word that has no place in a text: it is taken to follow the last after one space.
  void add_word(std::string tag, std::string word);

  int size() const { return tree_.size(); }
  Tree finish() && { return std::move(tree_); }

 private:
  Tree tree_;
  int current_ = Tree::kNoParent;
};

}  // namespace graft::core
