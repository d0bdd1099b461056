#include "constituency/decode/viterbi.h"

namespace graft::core {

Viterbi::Viterbi(const Steps& steps) : steps_(steps) {
  steps.input().budget.check_bytes(steps.cell_count() * sizeof(Step), "the best derivations need");
  best_.assign(steps.cell_count(), {kNone, 0, 0, 0});
  const Forest& forest = steps.input().forest;
  std::vector<double> factors;
  std::vector<size_t> cells;
  for (int node = 0; node <= forest.root(); ++node) {
    steps.input().budget.check_time(node);
    const int first_edge = forest.nodes[node].first_edge;
    factors.clear();
    for (int edge = first_edge; edge < forest.nodes[node].last_edge; ++edge) {
      const auto [left, right] = steps.children(node, {.edge = edge});
      factors.push_back((left == kNone ? 0 : log_scales_[left]) + (right == kNone ? 0 : log_scales_[right]));
    }
    const double reference = std::ranges::max(factors);
    for (double& factor : factors) factor = std::exp(factor - reference);

    cells.clear();
    double highest = std::numeric_limits<double>::min();
    steps.for_each(node, Steps::kEveryPart, [&](int part, Step step) {
      const auto [left, right] = steps.children(node, step);
      if (step.edge != kNone) step.share *= factors[step.edge - first_edge];
      if (left != kNone) step.share *= best_[steps.cell(left, step.left)].share;
      if (right != kNone) step.share *= best_[steps.cell(right, step.right)].share;
      Step& best = best_[steps.cell(node, part)];
      if (!(step.share > best.share)) return;
      if (best.share == 0) cells.push_back(steps.cell(node, part));
      best = step;
      highest = std::max(highest, step.share);
    });
    for (const size_t cell : cells) best_[cell].share /= highest;
    log_scales_.push_back(reference + std::log(highest));
  }
}

}  // namespace graft::core
