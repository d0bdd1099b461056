#include "decode/viterbi.h"

#include "decode/best_tree.h"

namespace graft::core {
namespace {

class Viterbi {
 public:
  Viterbi(const Refinement& grammar, const Lattice& lattice, const Forest& forest)
      : grammar_(grammar), lattice_(lattice), forest_(forest) {}

  BinaryTree run() {
    for (const Forest::Node& node : forest_.nodes) {
      starts_.push_back(cells_.size());
      cells_.resize(cells_.size() + grammar_.layout.states[node.symbol], {0, {node.first_edge}});
      const gsl::span<Cell> cells = gsl::span(cells_).subspan(starts_.back());
      double reference = -HUGE_VAL;
      for (int edge = node.first_edge; edge < node.last_edge; ++edge)
        reference = std::max(reference, log_scale(edge));
      for (int edge = node.first_edge; edge < node.last_edge; ++edge)
        offer(edge, std::exp(log_scale(edge) - reference), cells);

      const double highest = std::max(std::ranges::max(cells, {}, &Cell::score).score, kTiny);
      for (Cell& cell : cells) cell.score /= highest;
      log_scales_.push_back(reference + std::log(highest));
    }
    return follow_steps(forest_, lattice_,
                        [&](int node, int state) { return cells_[starts_[node] + state].step; });
  }

 private:
  static constexpr double kTiny = 1e-300;

  struct Cell {
    double score;  // relative to its node's scale
    Step step;
  };

  double log_scale(int index) const {
    const Forest::Edge& edge = forest_.edges[index];
    if (edge.rule == Forest::kWord) return 0;
    return log_scales_[edge.right] + (edge.left == kNone ? 0 : log_scales_[edge.left]);
  }
  double score(int node, int state) const { return node == kNone ? 1 : cells_[starts_[node] + state].score; }

  void offer(int index, double scale, gsl::span<Cell> cells) const {
    const Forest::Edge& edge = forest_.edges[index];
    const StateLayout& layout = grammar_.layout;
    const int states = size_of(cells);
    const auto improve = [cell = cells.data()](int state, double value, Step step) {
      if (value > cell[state].score) cell[state] = {value, step};
    };
    if (edge.rule == Forest::kWord) {
      const Lattice::Reading& reading = lattice_.readings[edge.right];
      for (int state = 0; state < states; ++state) {
        improve(state, reading.weight * grammar_.emissions[layout.entry_starts[reading.entry] + state],
                {index});
      }
    } else if (edge.rule == Forest::kNoRule) {
      for (int state = 0; state < states; ++state)
        improve(state, scale * score(edge.right, state), {index, 0, state});
    } else {
      const int columns = layout.columns(edge.rule);
      for (int column = 0; column < columns; ++column) {
        const int at = layout.column_starts[edge.rule] + column;
        const Step step{index, layout.left_states[at], layout.right_states[at]};
        const double children =
            scale * score(edge.left, step.left_state) * score(edge.right, step.right_state);
        const int first = layout.weight_starts[edge.rule] + column;
        for (int state = 0; state < states; ++state)
          improve(state, children * grammar_.weights[first + state * columns], step);
      }
    }
  }

  const Refinement& grammar_;
  const Lattice& lattice_;
  const Forest& forest_;
  std::vector<Cell> cells_;
  std::vector<size_t> starts_;
  std::vector<double> log_scales_;
};

}  // namespace

BinaryTree viterbi(const Refinement& grammar, const Lattice& lattice, const Forest& forest) {
  return Viterbi(grammar, lattice, forest).run();
}

}  // namespace graft::core
