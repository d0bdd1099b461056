#include "inspect/list_recurring.h"

#include <boost/unordered/unordered_flat_map.hpp>
#include <nlohmann/json.hpp>
#include <set>

#include "base/strings.h"
#include "render/write_tree.h"
#include "treebank/recurring.h"

namespace graft::core {
namespace {

// Trees end to end, with their nodes numbered as in `numbered`.
class NumberedTrees {
 public:
  explicit NumberedTrees(gsl::span<const Tree> trees) : trees_(trees) {
    boost::unordered_flat_map<std::pair<bool, std::vector<std::string_view>>, int> ids;
    for (const Tree& tree : trees) {
      starts_.push_back(size_of(numbered.afters));
      for (int node = 0; node < tree.size(); ++node) {
        std::vector<std::string_view> key{tree.nodes[node].label};
        if (tree.is_tag(node)) key.emplace_back(tree.tokens[tree.nodes[node].begin].text);
        for (int child = node + 1; child < tree.nodes[node].after; child = tree.nodes[child].after)
          key.emplace_back(tree.nodes[child].label);
        numbered.productions.push_back(
            ids.try_emplace(std::pair(tree.is_tag(node), std::move(key)), size_of(ids)).first->second);
        numbered.afters.push_back(starts_.back() + tree.nodes[node].after);
      }
    }
  }

  std::string_view root_label(const RecurringFragment& fragment) const {
    const size_t tree = tree_of(fragment);
    return trees_[tree].nodes[fragment.nodes[0] - starts_[tree]].label;
  }

  std::string write(const RecurringFragment& fragment) const {
    const Tree& tree = trees_[tree_of(fragment)];
    const int start = starts_[tree_of(fragment)];
    const int root = fragment.nodes[0] - start;
    std::string text;
    std::vector<int> open;
    for (int node = root; node < tree.nodes[root].after;) {
      const Tree::Node& source = tree.nodes[node];
      const bool is_expanded = std::ranges::binary_search(fragment.nodes, start + node);
      text += node == root ? "(" : " (";
      append_atom(source.label, text);
      if (!is_expanded || tree.is_tag(node)) text += ' ';
      if (is_expanded && tree.is_tag(node)) append_atom(tree.tokens[source.begin].text, text);
      open.push_back(source.after);
      node = is_expanded ? node + 1 : source.after;
      for (; !open.empty() && open.back() == node; open.pop_back()) text += ')';
    }
    return text;
  }

  ProductionTrees numbered;

 private:
  size_t tree_of(const RecurringFragment& fragment) const {
    return std::ranges::upper_bound(starts_, fragment.nodes[0]) - starts_.begin() - 1;
  }

  gsl::span<const Tree> trees_;
  std::vector<int> starts_;
};

void require_label(gsl::span<const Tree> trees, const std::string& label) {
  std::set<std::string_view> labels;
  for (const Tree& tree : trees) {
    for (const Tree::Node& node : tree.nodes) labels.insert(node.label);
  }
  if (labels.empty() || labels.contains(label)) return;
  fail(Fault::option, "option 'root': the treebank has no label '{}'; the nearest is '{}'", excerpt(label),
       nearest(label, std::vector(labels.begin(), labels.end())));
}

}  // namespace

Report list_recurring(gsl::span<const Tree> trees, const FragmentQuery& query, int threads,
                      const Monitor& monitor) {
  if (!query.root.empty()) require_label(trees, query.root);
  const NumberedTrees treebank(trees);
  const std::vector<RecurringFragment> found =
      find_recurring(treebank.numbered, static_cast<int>(std::ceil(query.least_count)), threads, monitor);
  std::vector<ListedFragment> rows;
  rows.reserve(found.size());
  for (const RecurringFragment& fragment : found) {
    rows.push_back({treebank.root_label(fragment), size_of(fragment.nodes),
                    static_cast<double>(fragment.count), size_of(rows)});
  }
  std::erase_if(rows,
                [&](const ListedFragment& row) { return !query.root.empty() && row.root != query.root; });
  return report_fragments(std::move(rows), query, [&](const ListedFragment& row) {
    monitor.check_cancelled();
    const RecurringFragment& fragment = found[row.index];
    return nlohmann::ordered_json{{"tree", treebank.write(fragment)},
                                  {"root", row.root},
                                  {"size", row.size},
                                  {"count", fragment.count}};
  });
}

}  // namespace graft::core
