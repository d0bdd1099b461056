#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace graft::core {

// Answers questions about the layout of a text of bracketed trees, without parsing them. It remembers what it
// has seen, so that asking about each tree in turn takes linear time however many are malformed.
class BracketText {
 public:
  explicit BracketText(std::string_view text) : text_(text) {}

  // The first position from this one on that has no white space, no-break space or ideographic space.
  size_t after_gap(size_t position) const;
  // As `after_gap`, where a label or a word may come. Those two spaces may be words, so they are passed over
  // only before an opening bracket.
  size_t after_spaces(size_t position) const;
  // The first position from this one on that has no space, comment, markup or score.
  size_t after_notes(size_t position);
  // The label or word that starts here. With `has_escapes`, a bracket after a backslash is part of it.
  std::string_view atom_at(size_t position, bool has_escapes = false) const;
  bool starts_comment(size_t position) const;
  // Whether markup starts here that has lost its '>' and so runs into a tree.
  bool starts_broken_markup(size_t position) const;

  // The place of a closing bracket that nothing opens, after a tree's end and in lines that look like its
  // own.
  std::optional<size_t> find_surplus(size_t tree_start, size_t tree_end);
  // Whether the tree's brackets balance only if those after a backslash are taken as parts of words.
  bool has_escapes(size_t tree_start);
  // Where reading should go on after a malformed tree, or after text that is no tree.
  size_t after_malformed(size_t start);
  // Whether the bracket here is known to stay open to the end of the text. None is before `after_malformed`.
  bool never_closes(size_t position) const { return !unclosed_.empty() && unclosed_[position]; }

 private:
  bool has(size_t position, char character) const {
    return position < text_.size() && text_[position] == character;
  }
  std::string_view line_from(size_t position) const;
  std::string_view label_at(size_t bracket) const { return atom_at(after_spaces(bracket + 1)); }
  size_t after_indentation(size_t position) const;
  size_t indentation_around(size_t position) const;
  size_t after_note(size_t position);
  void find_unclosed();

  std::string_view text_;
  std::array<size_t, 3> comment_ends_{};  // by kind of comment, the last end that was found, or npos
  size_t sound_until_ = 0;                // the end of the last stretch that had no surplus bracket
  size_t escapes_known_until_ = 0;
  bool has_escapes_ = false;
  std::vector<bool> unclosed_;  // by position
};

}  // namespace graft::core
