#include "dependency/eisner.h"

#include "hypergraph/k_best.h"

namespace graft::core {
namespace {

// An edge's rule is the dependant that it attaches, or this value if it adds no arc.
constexpr int kNoArc = -1;

// The forest's symbols: `kSides` marks a complete or a sibling span, and `kAttachment` an incomplete one.
constexpr int kSides = 0;
constexpr int kAttachment = 1;
constexpr int kWholeTree = 2;

Square<char> find_possible_siblings(const ArcScores& arcs) {
  Square<char> possible(arcs.length());
  for (int head = 0; head < arcs.length(); ++head) {
    std::vector<int> side;
    for (int word = 0; word < arcs.length(); ++word) {
      if (word == head) side.clear();
      if (!arcs.has(head, word)) continue;
      for (const int other : side) possible(other, word) = 1;
      side.push_back(word);
    }
  }
  return possible;
}

}  // namespace

// Eisner's algorithm with adjacent siblings, in O(n^3). For a head h with a dependant d and a far end e on
// its right; the left is the mirror image:
//
//   sides(h, h)       = 0
//   facing(s, d)      = max over s <= k < d of sides(s, k) + sides(d, k + 1)
//   attachments(h, d) = arc(h, d) + max of sides(d, h + 1) + sibling(h, h, d), and
//                       over h < s < d of attachments(h, s) + facing(s, d) + sibling(h, s, d)
//   sides(h, e)       = max over h < d <= e of attachments(h, d) + sides(d, e)
//   tree              = max over r of arc(root, r) + sides(r, 0) + sides(r, n - 1)
//
// Every alternative becomes an edge of a forest, so that k-best lists and posteriors come from the same
// chart.
EisnerForest::EisnerForest(const ArcScores& arcs, const SiblingScore& siblings, const Budget& budget)
    : length_(arcs.length()), budget_(budget) {
  const Square<char> may_be_siblings = find_possible_siblings(arcs);
  // The nodes of the complete, incomplete and sibling spans. The first two are indexed by the head and the
  // far end, and the third by two siblings in either order.
  Square<int> sides(length_, kNone), attachments(length_, kNone), facing(length_, kNone);
  const auto join = [&](int dependant, int first, int second, auto&& score) {
    if (first != kNone && second != kNone) forest_.add_edge(dependant, first, second, score());
  };
  const auto nothing = [] { return 0.0F; };
  const auto extend = [&](int head, int far) {
    const int step = far > head ? 1 : -1;
    for (int sibling = head; sibling != far && arcs.has(head, far); sibling += step) {
      join(far, sibling == head ? sides(head, head) : attachments(head, sibling),
           sibling == head ? sides(far, head + step) : facing(sibling, far),
           [&] { return arcs(head, far) + siblings(head, sibling, far); });
    }
    attachments(head, far) = forest_.close_node(kAttachment, head, far);
    for (int last = far; last != head; last -= step)
      join(kNoArc, attachments(head, last), sides(last, far), nothing);
    sides(head, far) = forest_.close_node(kSides, head, far);
  };
  for (int word = 0; word < length_; ++word) sides(word, word) = forest_.add_leaf(word);
  for (int width = 1; width < length_; ++width) {
    for (int left = 0, right = width; right < length_; ++left, ++right) {
      forest_.check(budget, left);
      for (int last = left; last < right && may_be_siblings(left, right) != 0; ++last)
        join(kNoArc, sides(left, last), sides(right, last + 1), nothing);
      facing(left, right) = facing(right, left) = forest_.close_node(kSides, left, right);
      extend(left, right);
      extend(right, left);
    }
  }
  for (int top = 0; top < length_; ++top) {
    if (arcs.has(kNone, top))
      join(top, sides(top, 0), sides(top, length_ - 1), [&] { return arcs(kNone, top); });
  }
  if (forest_.close_node(kWholeTree, kNone, length_) == kNone) forest_.clear();
}

std::pair<int, int> EisnerForest::arc_of(int edge) const {
  return {forest_.parent_of(edge).begin, std::max(forest_.forest.edges[edge].rule, kNoArc)};
}

std::vector<EisnerForest::Candidate> EisnerForest::best(int count) const {
  std::vector<Candidate> candidates;
  for (const KBest::Path& path : best_paths(forest_, count, budget_)) {
    Candidate& candidate = candidates.emplace_back(Candidate{std::vector<int>(length_), path.score});
    for (const int edge : path.edges) {
      if (const auto [head, dependant] = arc_of(edge); dependant != kNoArc) candidate.heads[dependant] = head;
    }
  }
  return candidates;
}

ArcScores EisnerForest::posteriors(float sharpness) {
  const std::vector<float> scores = forest_.scores;
  for (float& score : forest_.scores) score *= sharpness;
  const std::vector<float> by_edge = forest_.posteriors(forest_.log_insides());
  forest_.scores = scores;
  ArcScores sums(length_);
  for (int edge = 0; edge < size_of(by_edge); ++edge) {
    if (const auto [head, dependant] = arc_of(edge); dependant != kNoArc)
      sums(head, dependant) = std::min(1.0F, std::max(0.0F, sums(head, dependant)) + by_edge[edge]);
  }
  return sums;
}

void for_each_sibling(gsl::span<const int> heads, const std::function<void(int, int, int)>& visit) {
  for (const int step : {-1, 1}) {
    std::vector<int> last(heads.size(), kNone);
    for (int word = step > 0 ? 0 : size_of(heads) - 1; word >= 0 && word < size_of(heads); word += step) {
      const int head = heads[word];
      if (head == kNone || (word > head) != (step > 0)) continue;
      visit(head, last[head] == kNone ? head : last[head], word);
      last[head] = word;
    }
  }
}

int make_projective(std::vector<int>& heads) {
  const auto top = static_cast<int>(std::ranges::find(heads, kNone) - heads.begin());
  std::replace(heads.begin() + top + 1, heads.end(), kNone, top);
  const auto crosses = [&](int word) {
    for (int between = std::min(word, heads[word]) + 1; between < std::max(word, heads[word]); ++between) {
      int above = between;
      while (above != kNone && above != heads[word]) above = heads[above];
      if (above == kNone) return true;
    }
    return false;
  };
  const auto width = [&](int word) { return std::abs(heads[word] - word); };
  for (int moves = 0;; ++moves) {
    int shortest = kNone;
    for (int word = 0; word < size_of(heads); ++word) {
      if (word != top && (shortest == kNone || width(word) < width(shortest)) && crosses(word))
        shortest = word;
    }
    if (shortest == kNone) return moves;
    heads[shortest] = heads[heads[shortest]];
  }
}

}  // namespace graft::core
