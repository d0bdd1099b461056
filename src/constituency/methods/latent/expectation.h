#pragma once

#include <vector>

#include "constituency/methods/latent/shard_chart.h"
#include "constituency/methods/latent/subsymbol_counts.h"

namespace graft::core {

using SubsymbolPair = std::pair<int, int>;

// The E-step over a whole treebank, on threads. Its results do not depend on their number.
class Expectation {
 public:
  Expectation(const TrainingSet& data, int threads, const Monitor& monitor);

  SubsymbolCounts counts(const LatentGrammar& grammar);
  // The log likelihood of the treebank under the grammar last given to `counts`, up to a constant.
  double log_likelihood() const { return log_likelihood_; }

  // For each of a symbol's `pairs`: about how much log likelihood merging them would lose (Petrov et al.
  // 2006, 2.3).
  BySubsymbol<double> merge_losses(const LatentGrammar& grammar, const BySubsymbol<double>& subsymbol_totals,
                                   const BySubsymbol<SubsymbolPair>& pairs);
  // The losses of merging each pair of sibling subsymbols 2k and 2k + 1, indexed by k.
  BySubsymbol<double> merge_losses(const LatentGrammar& grammar, const BySubsymbol<double>& subsymbol_totals);

 private:
  const TrainingSet& data_;
  const Monitor& monitor_;
  std::vector<Shard> shards_;
  std::vector<ShardChart> charts_;  // indexed by worker
  double log_likelihood_ = 0;
};

}  // namespace graft::core
