#include "formats/brackets/bracket_text.h"

#include <algorithm>

#include "base/strings.h"
#include "syntax/tree.h"

namespace graft::core {
namespace {

// How far a guess about a fault looks, so that many faults cannot take quadratic time.
constexpr size_t kFarthestLook = 4096;

constexpr auto kComments = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"/*", "*/"}, {"/~*", "*~/"}, {"<!--", "-->"}});
constexpr auto kLineComments = std::to_array<std::string_view>({"#", "%", ";;", "//", "*x*"});

bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

int depth_change(char c) { return static_cast<int>(c == '(') - static_cast<int>(c == ')'); }

// The length of the no-break or ideographic space that the text starts with, or 0.
size_t wide_space_bytes(std::string_view text) {
  if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80) return 0;
  if (text.starts_with("\u00A0")) return 2;
  return text.starts_with("\u3000") ? 3 : 0;
}

// The length of the number and tab that `graft parse --scores` and `graft fragments` put before a tree, or 0.
size_t score_bytes(std::string_view text) {
  constexpr size_t kLongestScore = 32;
  const size_t tab = text.substr(0, kLongestScore).find("\t(");
  return tab != std::string_view::npos && to_number<double>(text.substr(0, tab)) ? tab + 1 : 0;
}

}  // namespace

size_t BracketText::after_gap(size_t position) const {
  while (position < text_.size()) {
    const size_t bytes = is_space(text_[position]) ? 1 : wide_space_bytes(text_.substr(position));
    if (bytes == 0) break;
    position += bytes;
  }
  return position;
}

size_t BracketText::after_spaces(size_t position) const {
  while (position < text_.size() && is_space(text_[position])) ++position;
  if (!has(position, '\xC2') && !has(position, '\xE3'))
    return position;  // the first bytes of the wide spaces
  const size_t end = after_gap(position);
  return has(end, '(') ? end : position;
}

size_t BracketText::after_indentation(size_t position) const {
  while (true) {
    const size_t bytes =
        has(position, ' ') || has(position, '\t') ? 1 : wide_space_bytes(text_.substr(position));
    if (bytes == 0) return position;
    position += bytes;
  }
}

// The indentation of the line that has this position, or 0 if that line starts very long before it.
size_t BracketText::indentation_around(size_t position) const {
  const size_t first = position - std::min(position, kFarthestLook);
  const size_t start = first + text_.substr(first, position - first).rfind('\n') + 1;
  return start == first && first > 0 ? 0 : after_indentation(start) - start;
}

std::string_view BracketText::line_from(size_t position) const {
  const std::string_view rest = text_.substr(position, kFarthestLook);
  return rest.substr(0, rest.find('\n'));
}

std::string_view BracketText::atom_at(size_t position, bool has_escapes) const {
  size_t end = position;
  for (; end < text_.size() && !is_space(text_[end]); ++end) {
    if (depth_change(text_[end]) != 0 && !(has_escapes && end > position && text_[end - 1] == '\\')) break;
  }
  return text_.substr(position, end - position);
}

bool BracketText::starts_comment(size_t position) const {
  return std::ranges::any_of(
      kComments, [&](const auto& ends) { return text_.substr(position).starts_with(ends.first); });
}

bool BracketText::starts_broken_markup(size_t position) const {
  if (!has(position, '<') || has(position + 1, '!') || has(position + 1, '?')) return false;
  const std::string_view rest = text_.substr(position + 1);
  const std::string_view tag = rest.substr(0, rest.find_first_of(">\n"));
  if (tag.find('(') == std::string_view::npos) return false;
  if (!has(position + 1 + tag.size(), '>') || tag.find('<') != std::string_view::npos) return true;
  int depth = 0;
  for (size_t at = 0; at < tag.size() && depth < 2; ++at) {
    const bool starts_value = at > 0 && tag[at - 1] == '=' && (tag[at] == '"' || tag[at] == '\'');
    if (const size_t end = starts_value ? tag.find(tag[at], at + 1) : at; end != std::string_view::npos)
      at = end;
    depth += depth_change(tag[at]);
  }
  return depth > 0;
}

// The end of the comment, markup or score that starts here, or the same position if none does or it is
// broken.
size_t BracketText::after_note(size_t position) {
  const std::string_view rest = text_.substr(position);
  if (rest.empty() || rest[0] == '(') return position;
  for (size_t kind = 0; kind < kComments.size(); ++kind) {
    const auto& [opening, closing] = kComments[kind];
    if (!rest.starts_with(opening)) continue;
    size_t& end = comment_ends_[kind];
    if (end < position + 2) end = text_.find(closing, position + 2);
    return end == std::string_view::npos ? position : end + closing.size();
  }
  if (rest[0] == '<') {
    if (starts_broken_markup(position)) return position;
    const size_t after = std::min(rest.find_first_of(">\n"), rest.size() - 1) + 1;
    // An element's own text, as in "<DATE>1998</DATE>", goes with it.
    const size_t next = rest[after - 1] == '>' ? rest.find_first_of("<(\n", after) : std::string_view::npos;
    return position + (next != std::string_view::npos && rest[next] == '<' ? next : after);
  }
  if (std::ranges::any_of(kLineComments, [&](std::string_view mark) { return rest.starts_with(mark); }))
    return position + std::min(rest.find_first_of("\r\n"), rest.size());
  return position + score_bytes(rest);
}

size_t BracketText::after_notes(size_t position) {
  while (true) {
    position = after_gap(position);
    const size_t end = after_note(position);
    if (end == position) return position;
    position = end;
  }
}

std::optional<size_t> BracketText::find_surplus(size_t tree_start, size_t tree_end) {
  constexpr int kMostBrackets = 1024;
  if (tree_end < sound_until_) return std::nullopt;
  std::optional<size_t> column;
  size_t at = tree_end;
  for (int depth = 0, brackets = 0; at < text_.size(); ++at) {
    if (text_[at] == '\n') {
      const size_t first = after_indentation(at + 1);
      if (first == at + 1 || !(has(first, '(') || has(first, ')'))) break;
      if (!column) column = indentation_around(tree_start);
      if (first - at - 1 <= *column) break;
    }
    if (depth_change(text_[at]) == 0) continue;
    if (++brackets > kMostBrackets || (text_[at - 1] == '\\' && at > tree_end)) return std::nullopt;
    depth += depth_change(text_[at]);
    if (depth < 0) return at;
  }
  sound_until_ = at;
  return std::nullopt;
}

// Graft and Penn write the word "\" before a closing bracket with no escape, so only the count can tell.
bool BracketText::has_escapes(size_t tree_start) {
  if (tree_start < escapes_known_until_) return has_escapes_;
  const size_t column = indentation_around(tree_start);
  int depth = 0;
  size_t at = tree_start;
  for (; at < text_.size(); ++at) {
    if (text_[at] == '\n') {
      const size_t first = after_indentation(at + 1);
      if (depth <= 0 || (first - at - 1 <= column && !has(first, ')') && !has(first, '\n'))) break;
    }
    if (at == tree_start || text_[at - 1] != '\\') depth += depth_change(text_[at]);
  }
  escapes_known_until_ = at;
  has_escapes_ = depth == 0;
  return has_escapes_;
}

void BracketText::find_unclosed() {
  unclosed_.resize(text_.size());
  size_t closers = 0;
  for (size_t at = text_.size(); at-- > 0;) {
    if (text_[at] == ')') ++closers;
    if (text_[at] != '(' || (at > 0 && text_[at - 1] == '\\')) continue;
    unclosed_[at] = closers == 0;
    if (closers > 0) --closers;
  }
}

// The tree ends where its brackets balance, unless another surely starts before that. If they do not balance,
// it ends at the first place where another may start, so that no tree is lost with it.
size_t BracketText::after_malformed(size_t start) {
  if (unclosed_.empty()) find_unclosed();
  const bool is_tree = has(start, '(');
  const size_t column = indentation_around(start);
  const std::string_view first_line = line_from(start);
  std::optional<std::string_view> top;  // the label of the first bracket
  if (is_tree) top = label_at(start);
  const bool is_wrapped = is_tree && (label_at(start).empty() || is_wrapper(label_at(start)));
  const std::string_view wrapper = is_wrapped ? first_line.substr(0, first_line.find('(', 1) + 1) : "";
  const auto repeats_wrapper = [&](size_t at) {
    return !wrapper.empty() && text_.substr(at).starts_with(wrapper);
  };
  // A tree that has no wrapper, and closes a bracket on its first line, would indent any further lines.
  const bool would_indent = is_tree && !is_wrapped && first_line.find(')') != std::string_view::npos;
  // A line such as "(X word" opens no phrase that later lines could belong to.
  const bool is_lone_leaf = is_tree && first_line.find_first_of("()", 1) == std::string_view::npos &&
                            split(first_line.substr(1)).size() > 1;

  std::optional<size_t> possible;
  int depth = is_tree ? 1 : depth_change(text_[start]);
  char last = text_[start];  // the last character that is no space
  bool is_after_gap = false;
  size_t at = start + 1;
  for (; at < text_.size(); ++at) {
    if (possible && (never_closes(start) || at > *possible + 8 * kFarthestLook)) break;
    const char character = text_[at];
    if (character == '(') {
      const std::string_view label = label_at(at);
      if (depth <= 0 && label == top) return at;
      if (!top) top = label;
      const bool is_next_wrapper =
          is_wrapper(label) ? last == ')' || label == top : last == ')' && depth == 1 && repeats_wrapper(at);
      if (!possible && is_tree && is_next_wrapper) possible = at;
    }
    depth += depth_change(character);
    if (character == ')' && depth == 0 && is_tree && !find_surplus(start, at + 1)) return at + 1;
    if (!is_space(character)) last = character;
    if (character != '\n') continue;

    const size_t first = after_indentation(at + 1);
    const bool follows_gap = std::exchange(is_after_gap, has(first, '\n'));
    const bool is_note = starts_comment(first) || has(first, '<') || after_note(first) > first;
    if (!is_note && line_from(first).find('(') == std::string_view::npos) continue;
    const bool is_outer = first - at - 1 <= column;
    if (depth <= 0 && (is_outer || follows_gap || !is_tree)) return at;
    if (!possible && (is_outer || follows_gap || is_lone_leaf || repeats_wrapper(first))) possible = at;
    if (is_outer && (is_note || follows_gap || would_indent || !has(first, '(') || label_at(first) == top))
      break;
  }
  return depth <= 0 ? at : possible.value_or(at);
}

}  // namespace graft::core
