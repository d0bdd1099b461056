#pragma once

#include <vector>

#include "constituency/methods/latent/shard.h"

namespace graft::core {

// Inside-outside over the subsymbols of trees that are known. Reusable, and for one thread at a time.
struct ShardChart {
  void run(const CoarseGrammar& coarse, const LatentGrammar& grammar, const Shard& shard);

  // Leaves out P(word | tag), which no latent grammar changes.
  double log_likelihood = 0;
  std::vector<float> rule_counts;  // expected counts, divided by the rules' weights
  std::vector<float> entry_counts;

  // By node, scaled so that their product is one. A tag's inside vector is in the grammar itself.
  std::vector<const float*> inside;
  std::vector<const float*> outside;

  std::vector<float> scales;
  std::vector<float> storage;
};

}  // namespace graft::core
