#include "hypergraph/trie_chart.h"

namespace graft::core {

TrieChart::TrieChart(const Trie& trie, gsl::span<const float> promises, int length, double most_matches,
                     const Budget& budget)
    : trie_(trie),
      promises_(promises),
      budget_(budget),
      beam_(static_cast<int>(std::clamp(6 * most_matches / std::pow(length, 3), 4.0, 1000.0))),
      best_{0} {
  budget.check_bytes(size_t{2} * length * length * sizeof(std::vector<Item>), "the chart needs");
  matches_ = symbols_ = Square<std::vector<Item>>(length);
  forest.add_leaf(0);
}

int TrieChart::close_node(int symbol, int begin, int end) {
  const int node = forest.close_node(symbol, begin, end);
  if (node == kNone) return kNone;
  float best = -HUGE_VALF;
  for (int edge = forest.forest.nodes[node].first_edge; edge < forest.forest.nodes[node].last_edge; ++edge)
    best = std::max(
        best, forest.scores[edge] + best_of(forest.forest.edges[edge].left, forest.forest.edges[edge].right));
  best_.push_back(best);
  return node;
}

void TrieChart::add_symbol(int begin, int end, int symbol, int node) {
  symbols_(begin, end).push_back({symbol, node});
  const int opening = trie_.extend(Trie::kEmpty, symbol);
  if (opening == Trie::kAbsent) return;
  forest.add_edge(kPartial, kNone, node, 0);
  matches_(begin, end).push_back({opening, close_node(kPartial, begin, end)});
}

void TrieChart::match(int begin, int end) {
  forest.check(budget_, 0);
  candidates_.clear();
  for (int split = begin + 1; split < end; ++split) {
    for (const Item& next : symbols_(split, end)) {
      for (const Item& prefix : matches_(begin, split)) {
        const int longer = trie_.extend(prefix.index, next.index);
        if (longer != Trie::kAbsent) candidates_.push_back({longer, prefix.node, next.node});
      }
    }
  }
  std::ranges::sort(candidates_, {}, [](const Candidate& each) { return std::pair(each.string, each.left); });

  std::vector<std::pair<float, int>> groups;  // each string's merit and first candidate
  for (int i = 0; i < size_of(candidates_); ++i) {
    if (i == 0 || candidates_[i - 1].string != candidates_[i].string) groups.emplace_back(-HUGE_VALF, i);
    groups.back().first = std::max(groups.back().first, best_of(candidates_[i].left, candidates_[i].right));
  }
  if (size_of(groups) > beam_) {
    for (auto& [merit, first] : groups)
      merit += promises_.empty() ? 0 : std::log(promises_[candidates_[first].string]);
    std::ranges::partial_sort(groups, groups.begin() + beam_, std::greater());
    groups.resize(beam_);
  }
  for (const auto& [merit, first] : groups) {
    const int string = candidates_[first].string;
    for (int i = first; i < size_of(candidates_) && candidates_[i].string == string; ++i)
      forest.add_edge(kPartial, candidates_[i].left, candidates_[i].right, 0);
    matches_(begin, end).push_back({string, close_node(kPartial, begin, end)});
  }
}

}  // namespace graft::core
