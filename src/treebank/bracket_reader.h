#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "treebank/tree.h"

namespace graft::core {

// Reads Penn-style bracketed trees, as written, from UTF-8 text. Comment and markup lines between trees
// are passed over.
class BracketReader {
 public:
  // `name` and `first_line` say where the text is from, for messages.
  BracketReader(std::string_view text, std::string name, int max_depth, int first_line = 1);

  // The next tree, or nothing at the end. "()" and "(())" give a tree with no nodes.
  std::optional<Tree> next();
  // After `next` has failed, moves past the tree that it failed on.
  void skip_tree();
  // Whether the next thing in the text starts as a tree does.
  bool at_tree();

  // Fails with the place of the tree that was read last.
  [[noreturn]] void reject_tree(std::string_view cause) const;
  int line() const { return tree_line_; }
  size_t position() const { return position_; }

 private:
  bool at_end() const { return position_ >= text_.size(); }
  bool at(char character) const { return !at_end() && text_[position_] == character; }
  void skip_spaces();
  void skip_between_trees();
  std::string_view read_atom();
  Tree read_tree();
  bool line_closes_too_much(size_t from);
  std::string place(size_t position) const;
  [[noreturn]] void reject(size_t position, std::string_view cause) const;

  std::string_view text_;
  std::string name_;
  int max_depth_;
  size_t position_ = 0;
  size_t tree_start_ = 0;
  size_t sound_until_ = 0;  // the end of the last line found not to close too much
  int tree_line_;
  int tree_number_ = 0;
};

}  // namespace graft::core
