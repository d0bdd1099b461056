#include "treebank/head_rules.h"

#include <algorithm>
#include <climits>

#include "base/error.h"
#include "base/files.h"
#include "base/strings.h"
#include "base/table.h"
#include "treebank/clean.h"

namespace graft::core {
namespace {

constexpr std::string_view kAnyLabel = "*";
constexpr std::string_view kPennRules =
#include "penn.heads.inc"
    ;

}  // namespace

const HeadRules& HeadRules::penn() {
  static const HeadRules rules = from_text(kPennRules, "the built-in head rules");
  return rules;
}

HeadRules HeadRules::from_path(std::string_view path) {
  const std::string name(path);
  return path.empty() ? penn() : from_text(read_file(name), name);
}

HeadRules HeadRules::from_text(std::string_view text, const std::string& name) {
  HeadRules rules;
  for (const std::string_view line : split(text, "\r\n")) {
    const std::vector<std::string_view> fields = split(line.starts_with("\uFEFF") ? line.substr(3) : line);
    if (fields.empty() || fields[0].starts_with('#')) continue;
    if (fields.size() < 2 || (fields[1] != "left" && fields[1] != "right")) {
      fail(Fault::data,
           "{}:{}: a head rule is a label, 'left' or 'right', and the labels to look for, not '{}'", name,
           1 + std::count(text.data(), line.data(), '\n'), excerpt(line));
    }
    Search& search = rules.searches_[std::string(fields[0])].emplace_back(Search{fields[1] == "left", {}});
    for (int rank = 0; rank + 2 < size_of(fields); ++rank) {
      for (const std::string_view label : split(fields[rank + 2], "|")) search.ranks.emplace(label, rank);
    }
  }
  return rules;
}

int HeadRules::Search::rank_of(std::string_view label) const {
  const auto own_rank = [&](std::string_view name) {
    const auto found = ranks.find(name);
    return found == ranks.end() ? INT_MAX : found->second;
  };
  const std::string_view category = without_function_tags(label);
  return category.size() == label.size() ? own_rank(label) : std::min(own_rank(label), own_rank(category));
}

int HeadRules::head_child(std::string_view parent, gsl::span<const std::string_view> children) const {
  auto found = searches_.find(parent);
  if (found == searches_.end()) found = searches_.find(without_function_tags(parent));
  if (found == searches_.end()) found = searches_.find(kAnyLabel);
  if (found == searches_.end()) return 0;
  const int count = size_of(children);
  for (const Search& search : found->second) {
    std::pair best{INT_MAX, 0};  // a rank and its child
    for (int i = 0; i < count; ++i) {
      const int child = search.from_left ? i : count - 1 - i;
      if (const int rank = search.rank_of(children[child]); rank < best.first) best = {rank, child};
    }
    if (best.first < INT_MAX) return best.second;
  }
  return found->second.back().from_left ? 0 : count - 1;
}

}  // namespace graft::core
