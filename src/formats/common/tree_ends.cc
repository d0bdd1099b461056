#include "formats/common/tree_ends.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"

namespace graft::core {
namespace {

// Whether a line starts a tree although the one before is still open, and so is malformed.
bool starts_next_tree(std::string_view line, const TreeScan& scan) {
  constexpr size_t kLargestTree = size_t{4} << 20U;
  if (!line.starts_with('(')) return false;
  const std::string_view label = line.substr(1, line.find_first_of(" \t(", 1) - 1);
  return label == "ROOT" || label == "TOP" || scan.tree_bytes > kLargestTree;
}

// The rest of a line after its next character between trees, or after the comment or markup that starts
// there.
std::string_view pass_between_trees(std::string_view rest, TreeScan& scan) {
  static constexpr auto kCommentEnds = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"/*", "*/"}, {"/~*", "*~/"}, {"<!--", "-->"}});
  for (const auto& [start, end] : kCommentEnds) {
    if (!rest.starts_with(start)) continue;
    scan.comment_end = end;
    return rest.substr(2);
  }
  for (const std::string_view start : {"#", "%", ";;", "//", "*x*"}) {
    if (rest.starts_with(start)) return {};
  }
  return rest.substr(rest.starts_with('<') ? std::min(rest.find('>'), rest.size()) : 1);
}

}  // namespace

bool ends_line_tree(std::string_view /*line*/, TreeScan& /*scan*/) { return true; }

bool ends_conllu_tree(std::string_view line, TreeScan& scan) {
  if (is_blank(line)) return std::exchange(scan.tree_bytes, 0) > 0;
  if (!trim(line).starts_with('#')) scan.tree_bytes += line.size();
  return false;
}

bool ends_export_tree(std::string_view line, TreeScan& /*scan*/) {
  return line.starts_with("#EOS") && is_blank(line.substr(4, 1));
}

bool ends_bracket_tree(std::string_view line, TreeScan& scan) {
  if (scan.comment_end.empty() && starts_next_tree(line, scan)) scan = {};
  bool has_closed = false;
  for (std::string_view rest = line; !rest.empty();) {
    if (!scan.comment_end.empty()) {
      const size_t end = rest.find(scan.comment_end);
      if (end == std::string_view::npos) return false;
      rest.remove_prefix(end + std::exchange(scan.comment_end, {}).size());
    } else if (scan.open_brackets == 0 && rest[0] != '(') {
      rest = pass_between_trees(rest, scan);
    } else if (rest.starts_with("\\))")) {
      rest.remove_prefix(2);  // the first bracket may be escaped, and a count that is too high is safe
    } else {
      if (rest[0] == '(') ++scan.open_brackets;
      if (rest[0] == ')' && --scan.open_brackets == 0) has_closed = true;
      rest.remove_prefix(1);
    }
  }
  scan.tree_bytes = scan.open_brackets == 0 ? 0 : scan.tree_bytes + line.size();
  return has_closed && scan.open_brackets == 0 && scan.comment_end.empty();
}

}  // namespace graft::core
