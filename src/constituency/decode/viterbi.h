#pragma once

#include "constituency/decode/steps.h"

namespace graft::core {

// The most probable derivation under each cell of a chart.
class Viterbi {
 public:
  explicit Viterbi(const Steps& steps);

  // The log of that derivation's share of the root's inside score, or minus infinity if there is none.
  double log_share(int root) const {
    return log_scales_[root] + std::log(best_[steps_.cell(root, frontier(0))].share);
  }
  // Only for a root that has one.
  Derivation derivation(int root) const {
    return steps_.follow(root, [&](int node, int part) { return best_[steps_.cell(node, part)]; });
  }

 private:
  const Steps& steps_;
  std::vector<Step> best_;  // by cell, with the whole derivation's share, relative to its node's scale
  std::vector<double> log_scales_;  // by node
};

}  // namespace graft::core
