#pragma once

#include <array>
#include <limits>
#include <vector>

#include "constituency/chart/latent_chart.h"
#include "constituency/chart/scaling.h"

namespace graft::core {

// One way to rewrite a cell of a `LatentChart`. A cell is a forest node with either a subsymbol, written as a
// frontier part, or a fragment's item.
struct Step {
  int edge;  // none where a subsymbol starts a fragment, whose item at the same node is then `right`
  int left;  // the parts in which the edge's children go on
  int right;
  double share;  // the step's share of the cell's inside score
  // Where the step draws a rule or a fragment: a number that only that one has, and its probability.
  int choice = 0;
  float weight = 0;
};

// A step, with the cell that it rewrites.
struct Move {
  int node;
  int part;
  Step step;
};

// The moves of a derivation in preorder, left child first.
using Derivation = std::vector<Move>;

// A chart after its inside pass, seen as the set of its derivations. Decoders need nothing more of it.
class Steps {
 public:
  static constexpr int kEveryPart = std::numeric_limits<int>::min();

  Steps(const ChartInput& input, const LatentChart& chart)
      : input_(input), dense_(chart.dense), sparse_(chart.sparse), subtrees_(chart.subtrees) {}

  const ChartInput& input() const { return input_; }
  size_t cell_count() const {
    return dense_.starts.back() + (has_fragments() ? sparse_.items.size() : 0) +
           (has_subtrees() ? subtrees_.item_count() : 0);
  }
  size_t cell(int node, int part) const {
    return is_frontier(part) ? dense_.starts[node] + frontier_subsymbol(part) : dense_.starts.back() + part;
  }
  // The nodes at which a step's left and right parts are, or none.
  std::pair<int, int> children(int node, const Step& step) const {
    if (step.edge == kNone) return {kNone, node};
    const Forest::Edge& edge = input_.forest.edges[step.edge];
    return {edge.left, edge.rule == Forest::kWord ? kNone : edge.right};
  }

  // Calls `visit(part, step)` for the steps of one of a node's parts, or of `kEveryPart`, items first.
  template <class Visit>
  void for_each(int node, int wanted, Visit&& visit) const {
    const auto offer = [&](int part, Step step) {
      if (!(step.share > 0)) return;
      step.share /= score_of(node, part);
      if (std::isfinite(step.share)) visit(part, step);
    };
    if (has_fragments()) for_each_sparse(node, wanted, offer);
    if (has_subtrees()) for_each_subtree(node, wanted, offer);
    const Forest::Node& source = input_.forest.nodes[node];
    for (int subsymbol = 0; subsymbol < input_.grammar.layout.subsymbols[source.symbol]; ++subsymbol) {
      if (wanted != kEveryPart && wanted != frontier(subsymbol)) continue;
      for (int edge = source.first_edge; edge < source.last_edge; ++edge)
        for_each_dense(node, subsymbol, edge, offer);
    }
  }

  // The derivation that `choose(node, part)` picks out from a root down.
  template <class Choose>
  Derivation follow(int root, Choose&& choose) const {
    Derivation derivation;
    std::vector<std::pair<int, int>> agenda{{root, frontier(0)}};
    while (!agenda.empty()) {
      const auto [node, part] = agenda.back();
      agenda.pop_back();
      const Step step = derivation.emplace_back(Move{node, part, choose(node, part)}).step;
      const auto [left, right] = children(node, step);
      if (right != kNone) agenda.emplace_back(right, step.right);
      if (left != kNone) agenda.emplace_back(left, step.left);
    }
    return derivation;
  }

 private:
  bool has_fragments() const { return !input_.grammar.fragments.empty(); }
  bool has_subtrees() const { return !input_.grammar.subtrees.empty(); }
  double score_of(int node, int part) const {
    return has_subtrees() && !is_frontier(part) ? subtrees_.score_of(subtrees_.block_of(node, part), part)
                                                : sparse_.score_of(dense_, node, part);
  }
  double scale(int node, int edge) const {
    return wide_power_of_two(dense_.exponent(input_.forest.edges[edge]) - dense_.exponents[node]);
  }

  template <class Offer>
  void for_each_sparse(int node, int wanted, Offer&& offer) const {
    const bool wants_subsymbols = is_frontier(wanted);
    for (int i = sparse_.places[node].first_match;
         (wanted == kEveryPart || !wants_subsymbols) && i < sparse_.places[node + 1].first_match; ++i) {
      const FragmentChart::Match& match = sparse_.matches[i];
      if (wanted != kEveryPart && wanted != match.item) continue;
      Step step{match.edge, match.left, match.right, 0};
      const auto [left, right] = children(node, step);
      step.share = match.factor * scale(node, match.edge) * sparse_.score_of(dense_, left, match.left) *
                   sparse_.score_of(dense_, right, match.right);
      offer(match.item, step);
    }
    const Fragments& fragments = input_.grammar.fragments;
    for (int item = sparse_.places[node].first_item;
         wants_subsymbols && item < sparse_.places[node].first_lifted; ++item) {
      const int fragment = sparse_.items[item].fragment;
      for (int root = fragments.root_starts[fragment]; root < fragments.root_starts[fragment + 1]; ++root) {
        const int part = frontier(fragments.root_subsymbols[root]);
        const float weight = fragments.root_weights[root];
        if (wanted == kEveryPart || wanted == part)
          offer(part, {kNone, frontier(0), item, weight * sparse_.items[item].inside, -1 - root, weight});
      }
    }
  }

  template <class Offer>
  void for_each_subtree(int node, int wanted, Offer&& offer) const {
    if (!is_frontier(wanted)) return for_each_way(node, subtrees_.block_of(node, wanted), wanted, offer);
    const Subtrees& subtrees = input_.grammar.subtrees;
    for (const SubtreeChart::Block& block : subtrees_.blocks_of(node)) {
      for (int i = 0; wanted == kEveryPart && i < subtrees.count(block.production); ++i)
        for_each_way(node, block, block.first_item + i, offer);
    }
    for (const SubtreeChart::Block& block : subtrees_.blocks_of(node)) {
      for (int i = 0; !block.is_lifted && i < subtrees.count(block.production); ++i) {
        const double weight = subtrees.root_weights[subtrees.starts[block.production] + i];
        const int item = block.first_item + i;
        offer(frontier(0), {kNone, frontier(0), item, weight * subtrees_.score_of(block, item)});
      }
    }
  }

  // The ways to build one subtree's item: from each edge, with each child cut or going on.
  template <class Offer>
  void for_each_way(int node, const SubtreeChart::Block& block, int item, Offer&& offer) const {
    const Subtrees& subtrees = input_.grammar.subtrees;
    const int subtree = subtrees.starts[block.production] + (item - block.first_item);
    using Way = std::pair<int, double>;
    const auto ways = [&](int child, int below) -> std::array<Way, 2> {
      if (child == kNone) return {Way{frontier(0), 1}, Way{frontier(0), 0}};
      const int part = subtrees_.find(subtrees, child, below);
      return {Way{frontier(0), subtrees.cut_weight * score_of(child, frontier(0))},
              Way{part, part == kNone ? 0 : subtrees.inner_weight * score_of(child, part)}};
    };
    for (int index = block.first_edge; index < block.last_edge; ++index) {
      const Forest::Edge& edge = input_.forest.edges[index];
      if (edge.rule < 0) {
        const int part = block.is_lifted ? subtrees_.find(subtrees, edge.right, subtree) : frontier(0);
        return offer(item, {index, frontier(0), part, subtrees_.score_of(block, item)});
      }
      const auto rights = ways(edge.right, subtrees.rights[subtree]);
      for (const auto& [left, left_score] : ways(edge.left, subtrees.lefts[subtree])) {
        for (const auto& [right, right_score] : rights)
          offer(item, {index, left, right, scale(node, index) * left_score * right_score});
      }
    }
  }

  template <class Offer>
  void for_each_dense(int node, int subsymbol, int index, Offer&& offer) const {
    const Forest::Edge& edge = input_.forest.edges[index];
    const SubsymbolLayout& layout = input_.grammar.layout;
    const double factor = scale(node, index);
    if (edge.rule == Forest::kWord) {
      const Lattice::Reading& reading = input_.lattice.readings[edge.right];
      const double emission = input_.grammar.emissions[layout.entry_starts[reading.entry] + subsymbol];
      return offer(frontier(subsymbol),
                   {index, frontier(0), frontier(0), factor * reading.weight * emission});
    }
    if (edge.rule == Forest::kNoRule)
      return offer(frontier(subsymbol), {index, frontier(0), frontier(subsymbol),
                                         factor * dense_.inside_of(edge.right, subsymbol)});
    const int columns = layout.columns(edge.rule);
    for (int column = 0; column < columns; ++column) {
      const int left = layout.left_subsymbols[layout.column_starts[edge.rule] + column];
      const int right = layout.right_subsymbols[layout.column_starts[edge.rule] + column];
      const int choice = layout.weight_starts[edge.rule] + subsymbol * columns + column;
      const float weight = input_.grammar.weights[choice];
      offer(frontier(subsymbol),
            {index, frontier(left), frontier(right),
             factor * weight * dense_.inside_of(edge.left, left) * dense_.inside_of(edge.right, right),
             choice, weight});
    }
  }

  const ChartInput& input_;
  const DenseScores& dense_;
  const FragmentChart& sparse_;
  const SubtreeChart& subtrees_;
};

inline std::vector<int> edges_of(const Derivation& derivation) {
  std::vector<int> edges;
  for (const Move& move : derivation) {
    if (move.step.edge != kNone) edges.push_back(move.step.edge);
  }
  return edges;
}

}  // namespace graft::core
