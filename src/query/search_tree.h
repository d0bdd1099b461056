#pragma once

#include <optional>

#include "syntax/sentence.h"

namespace graft::core {

// A tree as patterns see it, in preorder, where each word is a node under its tag.
struct SearchTree {
  struct Node {
    std::string_view label;
    int parent;
    int source;  // the tree's node, which for a word is its tag
    int begin;
    int end;
    int after = 0;  // the first node that is not a descendant
    int place = 0;  // among its sisters, from 0
    int children = 0;
    bool is_head = false;
    std::string_view edge_label;
  };

  explicit SearchTree(const Sentence& sentence);

  int size() const { return size_of(nodes); }
  bool is_word(int node) const { return nodes[node].children == 0; }

  std::vector<Node> nodes;
};

// How one node stands to another, as Tregex writes it.
class Relation {
 public:
  // Removes the longest relation that `text` starts with from it, and returns that relation.
  static std::optional<Relation> take(std::string_view& text);

  bool holds(const SearchTree& tree, int first, int second) const;

  bool is_about_heads() const { return kind_ == Kind::head_child; }

 private:
  enum class Kind {
    child,
    nth_child,
    only_child,
    head_child,
    descendant,
    leftmost,
    rightmost,
    sister,
    next_sister,
    later_sister,
    next,
    later,
    same
  };

  Relation(Kind kind, bool is_inverse, int place) : kind_(kind), is_inverse_(is_inverse), place_(place) {}

  Kind kind_;
  bool is_inverse_;
  int place_;  // of a child, from 1, or back from -1
};

}  // namespace graft::core
