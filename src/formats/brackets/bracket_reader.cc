#include "formats/brackets/bracket_reader.h"

#include "base/error.h"
#include "base/strings.h"
#include "formats/brackets/discbracket.h"
#include "formats/brackets/packed_labels.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

constexpr std::string_view kSubstitutionMark = "↓";

const ReadSettings& default_settings() {
  static const ReadSettings settings;
  return settings;
}

// Penn's own tags for brackets are names, not escapes.
std::string read_label(std::string atom) {
  return atom == "-LRB-" || atom == "-RRB-" ? atom : unescape_brackets(std::move(atom));
}

// Whether the grammars that are induced over brackets have such a label: ROOT, X or X12.
bool is_induced_label(std::string_view label) {
  return label == kRootLabel || label == "X" ||
         (label.starts_with('X') && to_number<unsigned>(label.substr(1)));
}

// Whether the grammars that are induced over dependencies have such a symbol, as L[NN] and M[DT<NN] are.
bool is_split_head_symbol(std::string_view atom) {
  return atom.find_first_of("LMR") == 0 && atom.substr(0, 3).find('[') != std::string_view::npos &&
         atom.ends_with(']');
}

}  // namespace

BracketReader::BracketReader(std::string_view text, std::string name, int max_depth, int first_line)
    : GraphReader(text, std::move(name), default_settings(), max_depth, first_line), is_literal_(true) {}

std::optional<Sentence> BracketReader::next() {
  position_ = layout_.after_notes(position_);
  if (at_end()) return std::nullopt;
  start_tree(position_);
  check_tree_start();
  may_be_two_trees_ = false;
  has_induced_labels_ = true;
  Sentence sentence = read_tree();
  if (const std::optional<size_t> surplus = layout_.find_surplus(tree_start_, position_))
    reject(*surplus, "the tree has a closing bracket too many");
  if (may_be_two_trees_)
    warn(
        "a line inside this tree starts as the tree does; if they are two trees, a closing bracket is "
        "misplaced");
  if (is_literal_) return sentence;
  return unpack(std::move(sentence));
}

void BracketReader::check_tree_start() {
  if (layout_.never_closes(position_)) reject_tree("the tree's first bracket is never closed");
  if (at('(')) return;
  if (at(')')) reject_tree("a closing bracket has no opening one; the tree before may have one too many");
  if (layout_.starts_comment(position_)) reject_tree("this comment never ends");
  if (at('<')) reject_tree("the markup before this tree has no '>'");
  reject_tree(
      fmt::format("expected a tree in brackets, but found '{}'", excerpt(layout_.atom_at(position_))));
}

// Reads a label or a word, and the spaces after it.
std::string BracketReader::read_atom() {
  std::string_view atom = layout_.atom_at(position_);
  const bool has_escapes = atom.ends_with('\\') && layout_.has_escapes(tree_start_);
  if (has_escapes) atom = layout_.atom_at(position_, true);
  position_ = layout_.after_spaces(position_ + atom.size());
  return has_escapes ? replace_all(replace_all(std::string(atom), "\\(", "("), "\\)", ")")
                     : std::string(atom);
}

// Whether a symbol with no brackets is next, as the frontier of an induced grammar's fragment has them.
bool BracketReader::at_bare_symbol() const {
  return settings_.trees == TreeReading::fragments && !at('(') &&
         (has_induced_labels_ || is_split_head_symbol(layout_.atom_at(position_)));
}

Sentence BracketReader::read_tree() {
  SentenceBuilder builder;
  int depth = 0;
  do {
    position_ = layout_.after_gap(position_);
    const size_t start = position_;
    if (at_end()) reject_tree(fmt::format("the text ends with {} of this tree's brackets still open", depth));
    if (at(')')) {
      ++position_;
      --depth;
      builder.close();
      continue;
    }
    if (at_bare_symbol()) {
      builder.add_word(read_label(read_atom()), std::string(kSubstitutionMark));
      continue;
    }
    if (!at('(')) reject(start, fmt::format("the word '{}' has no tag of its own", excerpt(read_atom())));
    if (read_bracket(depth, builder)) check_depth(++depth, start);
  } while (depth > 0);
  return std::move(builder).finish();
}

// Reads a whole leaf, or opens a phrase and returns true. `depth` phrases are open.
bool BracketReader::read_bracket(int depth, SentenceBuilder& builder) {
  const size_t start = position_;
  position_ = layout_.after_spaces(position_ + 1);
  std::string label = read_atom();
  if (depth > 0 && text_[start - 1] == '\n') {
    if (label.empty() || label == kRootLabel || label == "TOP")
      reject_tree(fmt::format("the next tree starts with {} of this tree's brackets still open", depth));
    if (start >= 2 && text_[start - 2] == ')' && text_.substr(tree_start_ + 1).starts_with(label + ' '))
      may_be_two_trees_ = true;
  }
  const bool has_room_for_word = !at_end() && is_blank(text_.substr(position_ - 1, 1));
  has_induced_labels_ = has_induced_labels_ && is_induced_label(label);
  const size_t atom_end = at_bare_symbol() ? position_ + layout_.atom_at(position_).size() : text_.size();
  const bool has_bare_symbols =
      text_.substr(atom_end).starts_with(' ') && !text_.substr(layout_.after_gap(atom_end)).starts_with(')');
  std::string word = has_bare_symbols ? "" : read_atom();
  if (word.empty() && at(')') && !label.empty() && depth > 0) {
    if (settings_.trees != TreeReading::fragments || !has_room_for_word)
      reject(start, fmt::format("'({})' has no word and no children", excerpt(label)));
    word = kSubstitutionMark;
  }
  if (word.empty()) {
    while (!is_literal_ && label.ends_with("\u00A0")) label.resize(label.size() - 2);
    builder.open(read_label(std::move(label)));
    return true;
  }
  if (at_end())
    reject_tree(fmt::format("the text ends with {} of this tree's brackets still open", depth + 1));
  position_ = layout_.after_gap(position_);
  if (!at(')')) {
    reject(start, fmt::format("'({} {}' goes on, but a tag holds one word and a phrase holds only brackets",
                              excerpt(label), excerpt(word)));
  }
  ++position_;
  builder.add_word(read_label(std::move(label)), unescape_brackets(std::move(word)));
  return false;
}

Sentence BracketReader::unpack(Sentence sentence) {
  unpack_features(sentence);
  const std::string_view rest = at('\t') ? text_.substr(position_) : "";
  const std::string_view after_tab = rest.substr(0, rest.find_first_of("(\n"));
  std::optional<SentenceGraph> graph;
  try {
    graph = read_discbracket(sentence, after_tab);
  } catch (const Error& error) {
    reject_tree(error.what());
  }
  if (graph) {
    sentence = to_sentence(std::move(*graph));
    position_ += after_tab.size();
  }
  unpack_heads(sentence);
  return sentence;
}

}  // namespace graft::core
