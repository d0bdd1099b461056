#include "syntax/head_rules.h"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <climits>

#include "base/error.h"
#include "base/strings.h"
#include "base/table.h"
#include "syntax/clean.h"
#include "text/settings_file.h"

namespace graft::core {
namespace {

constexpr size_t kUsualChildren = 16;
constexpr std::string_view kAnyLabel = "*";
constexpr std::string_view kPennRules =
#include "penn.heads.inc"
    ;

// A "#" starts a comment unless it has a backslash before it, as the Penn tag of the pound sign needs.
std::string without_comment(std::string_view line) {
  size_t hash = line.find('#');
  while (hash != std::string_view::npos && hash > 0 && line[hash - 1] == '\\')
    hash = line.find('#', hash + 1);
  return replace_all(std::string(line.substr(0, hash)), "\\#", "#");
}

}  // namespace

const HeadRules& HeadRules::penn() {
  static const HeadRules rules = [] {
    HeadRules built_in = from_text(kPennRules, "the built-in head rules");
    built_in.are_built_in_ = true;
    return built_in;
  }();
  return rules;
}

HeadRules HeadRules::from_text(std::string_view text, const std::string& name) {
  HeadRules rules;
  for (const std::string_view line : split(text, "\r\n")) {
    const std::string content = without_comment(line.starts_with("\uFEFF") ? line.substr(3) : line);
    const std::vector<std::string_view> fields = split(content);
    if (fields.empty()) continue;
    if (fields.size() < 2 || (fields[1] != "left" && fields[1] != "right")) {
      fail(Fault::data,
           "{}:{}: a head rule is a label, 'left' or 'right', and the labels to look for, not '{}'", name,
           1 + std::count(text.data(), line.data(), '\n'), excerpt(line));
    }
    Search search{fields[1] == "left", {}};
    for (int rank = 0; rank + 2 < size_of(fields); ++rank) {
      for (const std::string_view label : split(fields[rank + 2], "|"))
        search.ranks.emplace_back(rules.add_label(label), rank);
    }
    const int parent = rules.add_label(fields[0]);
    rules.searches_[parent].push_back(std::move(search));
  }
  return rules;
}

int HeadRules::add_label(std::string_view name) {
  const int label = labels_.try_emplace(std::string(name), size_of(searches_)).first->second;
  searches_.resize(labels_.size());
  return label;
}

HeadRules::Label HeadRules::look_up(std::string_view name) const {
  const auto number = [&](std::string_view text) {
    const auto found = labels_.find(text);
    return found == labels_.end() ? -1 : found->second;
  };
  const int whole = number(name);
  const std::string_view category = without_function_tags(name);
  return {whole, category.size() == name.size() ? whole : number(category)};
}

bool HeadRules::knows(std::string_view label) const {
  const auto [whole, category] = look_up(label);
  return whole >= 0 || category >= 0;
}

int HeadRules::Search::rank_of(Label label) const {
  for (const auto& [sought, rank] : ranks) {
    if (sought == label.whole || sought == label.category) return rank;
  }
  return INT_MAX;
}

int HeadRules::head_child(std::string_view parent, gsl::span<const std::string_view> children) const {
  const auto has_rules = [&](int label) { return label >= 0 && !searches_[label].empty(); };
  const auto [whole, category] = look_up(parent);
  int ruled = has_rules(whole) ? whole : category;
  if (!has_rules(ruled)) ruled = look_up(kAnyLabel).whole;
  if (!has_rules(ruled)) return 0;

  const int count = size_of(children);
  boost::container::small_vector<Label, kUsualChildren> labels;
  for (const std::string_view child : children) labels.push_back(look_up(child));
  for (const Search& search : searches_[ruled]) {
    std::pair best{INT_MAX, 0};  // a rank and its child
    for (int i = 0; i < count; ++i) {
      const int child = search.from_left ? i : count - 1 - i;
      if (const int rank = search.rank_of(labels[child]); rank < best.first) best = {rank, child};
    }
    if (best.first < INT_MAX) return best.second;
  }
  return searches_[ruled].back().from_left ? 0 : count - 1;
}

HeadRules HeadRules::from_path(const std::string& path) {
  return path.empty() ? penn() : from_text(read_text(path), path);
}

std::string HeadRules::read_text(const std::string& path) {
  std::string text = read_settings_file(path);
  if (from_text(text, path).searches_.empty()) fail(Fault::data, "{}: the file has no head rules", path);
  return text;
}

}  // namespace graft::core
