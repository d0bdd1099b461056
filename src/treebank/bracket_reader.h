#pragma once

#include "treebank/tree_reader.h"

namespace graft::core {

// Reads Penn-style bracketed trees, as written, from UTF-8 text. Comment and markup lines between trees
// are passed over.
class BracketReader : public TreeReader {
 public:
  BracketReader(std::string_view text, std::string name, int max_depth, int first_line = 1)
      : TreeReader(text, std::move(name), max_depth, first_line) {}

  // "()" and "(())" give a tree with no nodes.
  std::optional<Tree> next() override;
  void skip_tree() override;
  // Whether the next thing in the text starts as a tree does.
  bool at_tree();

 private:
  bool at_end() const { return position_ >= text_.size(); }
  bool at(char character) const { return !at_end() && text_[position_] == character; }
  void skip_spaces();
  void skip_between_trees();
  std::string_view read_atom();
  Tree read_tree();
  bool line_closes_too_much(size_t from);

  size_t position_ = 0;
  size_t sound_until_ = 0;  // the end of the last line found not to close too much
};

}  // namespace graft::core
