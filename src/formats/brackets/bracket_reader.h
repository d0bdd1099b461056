#pragma once

#include "formats/common/sentence_reader.h"

namespace graft::core {

// Reads Penn-style bracketed trees, as written, from UTF-8 text. Comment and markup lines between trees
// are passed over.
class BracketReader : public SentenceReader {
 public:
  BracketReader(std::string_view text, std::string name, int max_depth, int first_line = 1)
      : SentenceReader(text, std::move(name), max_depth, first_line) {}

  BracketReader(std::string_view text, std::string name, const ReadSettings& settings)
      : BracketReader(text, std::move(name), settings.max_depth) {}

  static bool detect(std::string_view text) { return BracketReader(text, "", 0).at_tree(); }
  // Whether the text is in CorpusSearch's style, which puts each tree's ID beside it, inside the outer
  // bracket. Anywhere else, ID may be a tag like any other.
  static bool detect_corpus_search(std::string_view text);

  // "()" and "(())" give a tree with no nodes.
  std::optional<Sentence> next() override;
  void skip_tree() override;
  // Whether the next thing in the text starts as a tree does.
  bool at_tree();

 private:
  bool at_end() const { return position_ >= text_.size(); }
  bool at(char character) const { return !at_end() && text_[position_] == character; }
  void skip_spaces();
  void skip_between_trees();
  std::string_view read_atom();
  Sentence read_tree();
  bool line_closes_too_much(size_t from);

  size_t position_ = 0;
  size_t sound_until_ = 0;  // the end of the last line found not to close too much
};

}  // namespace graft::core
