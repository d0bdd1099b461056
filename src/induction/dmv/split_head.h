#pragma once

#include <functional>
#include <string>

#include "base/string_table.h"
#include "hypergraph/scored_forest.h"
#include "induction/alphabet.h"

namespace graft::core {

// Whether one position may head another. The top word's head is none.
using ArcFilter = std::function<bool(int head, int dependant)>;

inline ArcFilter only_arcs(gsl::span<const int> heads) {
  return [heads](int head, int dependant) { return heads[dependant] == head; };
}

// Numbers the symbols and rules of the split-head grammar (Cohn et al. 2010, Table 8), which takes a word's
// left and right dependants apart so that parsing is cubic. On each side, for a head H and a dependant C:
//
//   half(H)    -> stop | more(H)               once for the first dependant, and once for the later ones
//   more(H)    -> first half(C), link(H, C)    with C's half on the same side
//   link(H, C) -> first half(C), later half(H) with C's half on the side towards H
//   start      -> first half(H), first half(H) on the left and the right
class SplitHead {
 public:
  enum Side { kLeft, kRight };
  enum class Kind { half, more, link, start };

  struct Symbol {
    Kind kind;
    int side = kLeft;
    int head = 0;
    int other = 0;  // of a half, 1 for the later dependants; of a link, the dependant
  };
  struct Rule {
    int parent;
    int first;  // none where there is no such child
    int second;
  };

  explicit SplitHead(int terminals) : size_(terminals) {}

  int half(int side, int head, bool is_later) const { return (side * size_ + head) * 2 + (is_later ? 1 : 0); }
  int more(int side, int head) const { return (4 + side) * size_ + head; }
  int start() const { return 6 * size_; }
  int link(int side, int head, int dependant) const {
    return start() + 1 + (side * size_ + head) * size_ + dependant;
  }
  int symbol_count() const { return link(2, 0, 0); }

  // A symbol's rules are consecutive: to stop and to go on, or one for each terminal, or a link's only one.
  int first_rule(int symbol) const {
    const int halves = std::min(symbol, 4 * size_);
    const int links = std::max(0, symbol - start() - 1);
    return 2 * halves + (symbol - halves - links) * size_ + links;
  }
  int rule_count(int symbol) const { return first_rule(symbol + 1) - first_rule(symbol); }
  int rule_count() const { return first_rule(symbol_count()); }

  Symbol symbol(int index) const;
  Rule rule(int index) const;
  // A symbol's name in the style of the paper, such as "L*[NOUN]".
  std::string name(int index, const StringTable& terminals) const;

  // Builds the forest of the string's projective trees whose arcs `allows` accepts, with scores of zero. The
  // first nodes are the words, which a rule to stop has as its second child. Any other node's `begin` is its
  // head's position, and a link's `end` its dependant's.
  void build_forest(const Terminals& string, const ArcFilter& allows, const Budget& budget,
                    ScoredForest& out) const;

  // The head, or none, and the dependant that an edge of that forest joins, if it joins any.
  std::optional<std::pair<int, int>> arc_of(const ScoredForest& forest, int edge) const;
  std::vector<int> heads_of(const ScoredForest& forest, gsl::span<const int> edges, int length) const;

 private:
  int size_;
};

}  // namespace graft::core
