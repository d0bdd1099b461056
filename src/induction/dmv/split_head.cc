#include "induction/dmv/split_head.h"

#include <array>

#include "base/square.h"

namespace graft::core {

SplitHead::Symbol SplitHead::symbol(int index) const {
  if (index < 4 * size_) return {Kind::half, index / 2 / size_, index / 2 % size_, index % 2};
  if (index < start()) return {Kind::more, index / size_ - 4, index % size_};
  if (index == start()) return {Kind::start};
  index -= start() + 1;
  return {Kind::link, index / size_ / size_, index / size_ % size_, index % size_};
}

SplitHead::Rule SplitHead::rule(int index) const {
  const int first_more = first_rule(more(kLeft, 0));
  const int first_link = first_rule(start() + 1);
  int parent = index / 2;
  if (index >= first_more) parent = more(kLeft, 0) + (index - first_more) / size_;
  if (index >= first_link) parent = start() + 1 + index - first_link;
  const int choice = index - first_rule(parent);
  const auto [kind, side, head, other] = symbol(parent);
  if (kind == Kind::half) return {parent, kNone, choice == 0 ? kNone : more(side, head)};
  if (kind == Kind::more) return {parent, half(side, choice, false), link(side, head, choice)};
  if (kind == Kind::link) return {parent, half(1 - side, other, false), half(side, head, true)};
  return {parent, half(kLeft, choice, false), half(kRight, choice, false)};
}

std::string SplitHead::name(int index, const StringTable& terminals) const {
  const auto [kind, side, head, other] = symbol(index);
  const char letter = side == kLeft ? 'L' : 'R';
  if (kind == Kind::half) return fmt::format("{}{}[{}]", letter, other == 1 ? "*" : "", terminals[head]);
  if (kind == Kind::more) return fmt::format("{}1[{}]", letter, terminals[head]);
  if (kind == Kind::start) return "S";
  return side == kLeft ? fmt::format("M[{}<{}]", terminals[other], terminals[head])
                       : fmt::format("M[{}>{}]", terminals[head], terminals[other]);
}

// The forest's nodes on the right side, with head h, dependant d and far end e. The left side is its mirror.
//
//   half(h, h) -> stop
//   half(h, e) -> more(h, e)                                        for e > h
//   more(h, e) -> first half(d, e), link(h, d)                      for h < d <= e
//   link(h, d) -> first left half(d, k + 1), later half(h, k)       for h <= k < d
//   start      -> first left half(h, 0), first half(h, length - 1)
void SplitHead::build_forest(const Terminals& string, const ArcFilter& allows, const Budget& budget,
                             ScoredForest& out) const {
  struct Cell {  // by the head's position and the far end's
    std::array<int, 2> halves{kNone, kNone};
    int link = kNone;
  };
  const int length = size_of(string);
  budget.check_bytes(size_t{2} * length * length * sizeof(Cell), "the chart needs");
  out.clear();
  for (int position = 0; position < length; ++position) out.add_leaf(position);
  std::array<Square<Cell>, 2> cells{Square<Cell>(length), Square<Cell>(length)};
  const auto join = [&](int rule, int first, int second) {
    if (first != kNone && second != kNone) out.add_edge(rule, first, second, 0);
  };
  const auto fill = [&](int side, int head, int far) {
    const int step = side == kLeft ? -1 : 1;
    Cell& cell = cells[side](head, far);
    const int joining = link(side, string[head], string[far]);
    const bool is_allowed = far != head && (!allows || allows(head, far));
    for (int last = head; is_allowed && last != far; last += step)
      join(first_rule(joining), cells[1 - side](far, last + step).halves[0],
           cells[side](head, last).halves[1]);
    cell.link = out.close_node(joining, head, far);
    const int going = more(side, string[head]);
    for (int dependant = far; dependant != head; dependant -= step)
      join(first_rule(going) + string[dependant], cells[side](dependant, far).halves[0],
           cells[side](head, dependant).link);
    const int below = far == head ? head : out.close_node(going, head, far);
    for (int is_later = 0; below != kNone && is_later < 2; ++is_later) {
      const int choosing = half(side, string[head], is_later == 1);
      out.add_edge(first_rule(choosing) + (far == head ? 0 : 1), kNone, below, 0);
      cell.halves[is_later] = out.close_node(choosing, head, far);
    }
  };
  for (int width = 0; width < length; ++width) {
    for (int begin = 0; begin + width < length; ++begin) {
      out.check(budget, begin);
      fill(kLeft, begin + width, begin);
      fill(kRight, begin, begin + width);
    }
  }
  for (int top = 0; top < length; ++top) {
    if (!allows || allows(kNone, top))
      join(first_rule(start()) + string[top], cells[kLeft](top, 0).halves[0],
           cells[kRight](top, length - 1).halves[0]);
  }
  if (out.close_node(start(), 0, length) == kNone) out.clear();
}

std::optional<std::pair<int, int>> SplitHead::arc_of(const ScoredForest& forest, int edge) const {
  const Forest::Node& node = forest.parent_of(edge);
  if (node.symbol < start()) return std::nullopt;
  return node.symbol == start() ? std::pair(kNone, forest.forest.nodes[forest.forest.edges[edge].right].begin)
                                : std::pair(node.begin, node.end);
}

std::vector<int> SplitHead::heads_of(const ScoredForest& forest, gsl::span<const int> edges,
                                     int length) const {
  std::vector<int> heads(length);
  for (const int edge : edges) {
    if (const auto arc = arc_of(forest, edge)) heads[arc->second] = arc->first;
  }
  return heads;
}

}  // namespace graft::core
