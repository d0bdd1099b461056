#pragma once

#include "constituency/decode/steps.h"

namespace graft::core {

// The most probable derivation under each cell of a chart. It works on the steps' shares of the inside
// scores, so best(cell) is P(best derivation) / inside(cell):
//
//   best(cell) = max over the cell's steps of share(step) best(left cell) best(right cell)
class Viterbi {
 public:
  explicit Viterbi(const Steps& steps);

  // log best(root), or minus infinity if the root has no derivation.
  double log_share(int root) const {
    return log_scales_[root] + std::log(best_[steps_.cell(root, frontier(0))].share);
  }
  // The most probable derivation under a root, whose `log_share` must be finite.
  Derivation derivation(int root) const {
    return steps_.follow(root, [&](int node, int part) { return best_[steps_.cell(node, part)]; });
  }

 private:
  const Steps& steps_;
  // Each cell's best step, whose `share` holds best(cell) divided by the scale of the cell's node.
  std::vector<Step> best_;
  std::vector<double> log_scales_;  // indexed by node
};

}  // namespace graft::core
