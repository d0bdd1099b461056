#include "query/list_recurring.h"

#include <boost/unordered/unordered_flat_map.hpp>
#include <set>

#include "base/strings.h"
#include "platform/processors.h"
#include "syntax/recurring.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// Trees end to end, with their nodes numbered as in `numbered`.
class NumberedTrees {
 public:
  explicit NumberedTrees(gsl::span<const Sentence> sentences) : sentences_(sentences) {
    boost::unordered_flat_map<std::pair<bool, std::vector<std::string_view>>, int> ids;
    for (const Sentence& sentence : sentences) {
      const Tree& tree = sentence.tree;
      starts_.push_back(size_of(numbered.afters));
      for (int node = 0; node < tree.size(); ++node) {
        std::vector<std::string_view> key{tree.nodes[node].label};
        if (tree.is_tag(node)) key.emplace_back(sentence.form_under(node));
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
    return sentences_[tree].tree.nodes[fragment.nodes[0] - starts_[tree]].label;
  }

  std::string write(const RecurringFragment& fragment) const {
    const Sentence& sentence = sentences_[tree_of(fragment)];
    const Tree& tree = sentence.tree;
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
      if (is_expanded && tree.is_tag(node)) append_atom(sentence.form_under(node), text);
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

  gsl::span<const Sentence> sentences_;
  std::vector<int> starts_;
};

void require_label(gsl::span<const Sentence> sentences, const std::string& label) {
  std::set<std::string_view> labels;
  for (const Sentence& sentence : sentences) {
    const Tree& tree = sentence.tree;
    for (const Tree::Node& node : tree.nodes) labels.insert(node.label);
  }
  if (labels.empty() || labels.contains(label)) return;
  fail(Fault::option, "option 'root': the treebank has no label '{}'; the nearest is '{}'", excerpt(label),
       nearest(label, std::vector(labels.begin(), labels.end())));
}

}  // namespace

FragmentList list_recurring(gsl::span<const Sentence> sentences, const FragmentQuery& query) {
  if (!query.root.empty()) require_label(sentences, query.root);
  const NumberedTrees treebank(sentences);
  const std::vector<RecurringFragment> found =
      find_recurring(treebank.numbered, static_cast<int>(std::ceil(query.least_count)),
                     resolve_threads(query.threads), query.monitor);
  std::vector<ListedFragment> rows;
  rows.reserve(found.size());
  for (const RecurringFragment& fragment : found) {
    rows.push_back({treebank.root_label(fragment), size_of(fragment.nodes),
                    static_cast<double>(fragment.count), size_of(rows)});
  }
  std::erase_if(rows,
                [&](const ListedFragment& row) { return !query.root.empty() && row.root != query.root; });
  return select_fragments(std::move(rows), query, [&](int index, FragmentList::Entry& entry) {
    entry.tree = treebank.write(found[index]);
  });
}

}  // namespace graft::core
