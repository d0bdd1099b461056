#pragma once

#include <vector>

#include "learn/latent/shard_chart.h"
#include "learn/latent/state_counts.h"

namespace graft::core {

using StatePair = std::pair<int, int>;

// The E-step over a whole treebank, on threads. Its results do not depend on their number.
class Expectation {
 public:
  Expectation(const TrainingSet& data, int threads, const Monitor& monitor);

  StateCounts counts(const Refinement& grammar);
  // Of the trees under the grammar last given to `counts`, up to a constant.
  double log_likelihood() const { return log_likelihood_; }

  // For each of a symbol's `pairs`: about how much log likelihood merging them would lose (Petrov et al.
  // 2006, 2.3).
  ByState<double> merge_losses(const Refinement& grammar, const ByState<double>& state_totals,
                               const ByState<StatePair>& pairs);
  // The same for each pair 2k and 2k + 1, at k.
  ByState<double> merge_losses(const Refinement& grammar, const ByState<double>& state_totals);

 private:
  const TrainingSet& data_;
  const Monitor& monitor_;
  std::vector<Shard> shards_;
  std::vector<ShardChart> charts_;  // by worker
  double log_likelihood_ = 0;
};

}  // namespace graft::core
