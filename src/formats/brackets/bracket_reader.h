#pragma once

#include "formats/brackets/bracket_text.h"
#include "formats/common/graph_reader.h"

namespace graft::core {

// Reads Penn-style bracketed trees, as written, from UTF-8 text. Comment and markup lines between trees
// are passed over.
class BracketReader : public GraphReader {
 public:
  // This reader takes every label and leaf as it stands.
  BracketReader(std::string_view text, std::string name, int max_depth, int first_line = 1);
  // This one also knows what discbracket, SPMRL and Negra put into them, and in `written` trees it takes a
  // fragment's substitution site, `(NP )`, as a leaf with an arrow for its word.
  BracketReader(std::string_view text, std::string name, const ReadSettings& settings)
      : GraphReader(text, std::move(name), settings), is_literal_(false) {}

  static bool detect(std::string_view text);
  // Whether the text is in CorpusSearch's style, which puts each tree's ID beside it, inside the outer
  // bracket. Anywhere else, ID may be a tag like any other.
  static bool detect_corpus_search(std::string_view text);
  // The well-formed trees at the start of a text, by which its conventions are told.
  static std::vector<Sentence> first_trees(std::string_view text);

  // "()" and "(())" give a tree with no nodes.
  std::optional<Sentence> next() override;
  void skip_tree() override { position_ = layout_.after_malformed(tree_start_); }

 private:
  bool at_end() const { return position_ >= text_.size(); }
  bool at(char character) const { return !at_end() && text_[position_] == character; }
  bool at_bare_symbol() const;
  void check_tree_start();
  std::string read_atom();
  Sentence read_tree();
  bool read_bracket(int depth, SentenceBuilder& builder);
  Sentence unpack(Sentence sentence);

  BracketText layout_{text_};
  size_t position_ = 0;
  bool is_literal_;

  // These describe the tree that is being read.
  bool may_be_two_trees_ = false;
  bool has_induced_labels_ = false;  // all its labels so far are those of an induced grammar
};

}  // namespace graft::core
