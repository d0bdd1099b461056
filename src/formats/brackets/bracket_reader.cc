#include "formats/brackets/bracket_reader.h"

#include <algorithm>
#include <array>
#include <climits>

#include "base/error.h"
#include "base/strings.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// How far a guess about a fault looks, so that many faults cannot take quadratic time.
constexpr size_t kFarthestLook = 4096;

constexpr auto kComments = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"/*", "*/"}, {"/~*", "*~/"}, {"<!--", "-->"}});

bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

// Penn's own tags for brackets are names, not escapes.
std::string read_label(std::string_view atom) {
  return atom == "-LRB-" || atom == "-RRB-" ? std::string(atom) : unescape_brackets(std::string(atom));
}

}  // namespace

std::optional<Sentence> BracketReader::next() {
  skip_between_trees();
  if (at_end()) return std::nullopt;
  start_tree(position_);
  if (at(')')) reject_tree("a closing bracket has no opening one; the tree before may have one too many");
  if (!at('(')) reject_tree(fmt::format("expected a tree in brackets, but found '{}'", excerpt(read_atom())));
  Sentence sentence = read_tree();
  if (line_closes_too_much(position_)) reject(position_, "the tree has a closing bracket too many");
  return sentence;
}

// The tree ends where its brackets balance, unless a line that starts as it did comes first. If they never
// balance, it ends before the next line that opens a bracket and is indented no further.
void BracketReader::skip_tree() {
  const std::string_view before =
      text_.substr(0, tree_start_).substr(tree_start_ - std::min(tree_start_, kFarthestLook));
  const size_t column = before.size() - (before.rfind('\n') + 1);
  const std::string_view start = text_.substr(tree_start_, kFarthestLook);
  const std::string_view opening = start.substr(0, start.find_first_of(kAsciiSpaces));
  std::optional<size_t> next_line;
  int depth = 0;
  for (position_ = tree_start_; !at_end() && position_ < next_line.value_or(position_) + 8 * kFarthestLook;
       ++position_) {
    depth += static_cast<int>(at('(')) - static_cast<int>(at(')'));
    if (depth == 0 && at(')') && text_[tree_start_] == '(' && !line_closes_too_much(position_ + 1)) {
      ++position_;
      return;
    }
    const size_t first = at('\n') ? text_.find_first_not_of(" \t", position_ + 1) : std::string_view::npos;
    if (first == std::string_view::npos || text_[first] != '(' ||
        (first - position_ - 1 > column && text_[tree_start_] == '('))
      continue;
    if (depth <= 0 || text_.substr(first).starts_with(opening)) return;
    if (!next_line) next_line = position_;
  }
  position_ = next_line.value_or(text_.size());
}

// Whether the rest of the line has a closing bracket that nothing in it opens.
bool BracketReader::line_closes_too_much(size_t from) {
  if (from < sound_until_) return false;
  int depth = 0;
  for (const size_t limit = from + kFarthestLook; from < text_.size() && text_[from] != '\n'; ++from) {
    if (from == limit) return false;
    depth += static_cast<int>(text_[from] == '(') - static_cast<int>(text_[from] == ')');
    if (depth < 0) return true;
  }
  sound_until_ = from;
  return false;
}

bool BracketReader::at_tree() {
  skip_between_trees();
  return at('(');
}

void BracketReader::skip_spaces() {
  while (!at_end() && is_space(text_[position_])) ++position_;
}

void BracketReader::skip_between_trees() {
  for (skip_spaces(); !at_end(); skip_spaces()) {
    const std::string_view rest = text_.substr(position_);
    const auto* comment =
        std::ranges::find_if(kComments, [&](const auto& ends) { return rest.starts_with(ends.first); });
    if (comment != kComments.end()) {
      const size_t end = rest.find(comment->second, 2);
      if (end == std::string_view::npos) return;
      position_ += end + comment->second.size();
    } else if (at('<')) {
      const size_t after = std::min(rest.find_first_of(">\n"), rest.size() - 1) + 1;
      // An element's own text, as in "<DATE>1998</DATE>", goes with it.
      const size_t next = rest[after - 1] == '>' ? rest.find_first_of("<(\n", after) : std::string_view::npos;
      position_ += next != std::string_view::npos && rest[next] == '<' ? next : after;
    } else if (at('#') || at('%') || rest.starts_with(";;") || rest.starts_with("//") ||
               rest.starts_with("*x*")) {
      position_ += std::min(rest.find_first_of("\r\n"), rest.size());
    } else {
      return;
    }
  }
}

std::string_view BracketReader::read_atom() {
  const size_t begin = position_;
  while (!at_end() && !is_space(text_[position_]) && !at('(') && !at(')')) ++position_;
  const std::string_view atom = text_.substr(begin, position_ - begin);
  skip_spaces();
  return atom;
}

Sentence BracketReader::read_tree() {
  SentenceBuilder builder;
  int depth = 0;
  do {
    skip_spaces();
    const size_t start = position_;
    if (at_end()) reject_tree(fmt::format("the text ends with {} of this tree's brackets still open", depth));
    if (at(')')) {
      ++position_;
      --depth;
      builder.close();
      continue;
    }
    if (!at('(')) reject(start, fmt::format("the word '{}' has no tag of its own", excerpt(read_atom())));
    ++position_;
    skip_spaces();
    const std::string_view label = read_atom();
    if (depth > 0 && text_[start - 1] == '\n' && (label.empty() || label == kRootLabel || label == "TOP")) {
      reject_tree(fmt::format("the next tree starts with {} of this tree's brackets still open", depth));
    }
    const std::string_view word = read_atom();
    if (word.empty()) {
      if (at(')') && !label.empty() && depth > 0)
        reject(start, fmt::format("'({})' has no word and no children", excerpt(label)));
      if (at('(') && label.empty() && depth > 1) reject(start, "a phrase has no label");
      check_depth(++depth, start);
      builder.open(read_label(label));
    } else if (at(')')) {
      ++position_;
      builder.add_word(read_label(label), unescape_brackets(std::string(word)));
    } else if (at_end()) {
      reject_tree(fmt::format("the text ends with {} of this tree's brackets still open", depth + 1));
    } else {
      reject(start, fmt::format("'({} {}' goes on, but a tag holds one word and a phrase holds only brackets",
                                excerpt(label), excerpt(word)));
    }
  } while (depth > 0);
  return std::move(builder).finish();
}

bool BracketReader::detect_corpus_search(std::string_view text) {
  if (!detect(text)) return false;
  constexpr int kTreesTried = 50;
  constexpr size_t kBytesTried = size_t{1} << 18U;
  BracketReader reader(text.substr(0, kBytesTried), "", INT_MAX);
  for (int tried = 0; tried < kTreesTried; ++tried) {
    try {
      const std::optional<Sentence> sentence = reader.next();
      if (!sentence) break;
      const Tree& tree = sentence->tree;
      const bool is_wrapped =
          tree.size() > 0 && (tree.nodes[0].label.empty() || is_wrapper(tree.nodes[0].label));
      const auto is_name = [](const Tree::Node& node) { return node.parent == 0 && node.label == "ID"; };
      if (is_wrapped && std::ranges::any_of(tree.nodes, is_name) && tree.size() > tree.child_count(0) + 1)
        return true;
    } catch (const Error&) {
      reader.skip_tree();
    }
  }
  return false;
}

}  // namespace graft::core
