#include "dependency/eisner.h"

#include "hypergraph/k_best.h"

namespace graft::core {
namespace {

// An edge's rule is the dependant that it attaches, or this.
constexpr int kNoArc = -1;

// The symbol of a node that is a head with one side's dependants, or that joins two siblings' facing sides.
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

EisnerForest::EisnerForest(const ArcScores& arcs, const SiblingScore& siblings, const Budget& budget)
    : length_(arcs.length()), budget_(budget) {
  const Square<char> may_be_siblings = find_possible_siblings(arcs);
  // By the head and the far end. For two siblings, both orders.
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
