#pragma once

#include <vector>

#include "constituency/methods/latent/shard.h"

namespace graft::core {

// The E-step's chart: inside-outside over the subsymbols of trees that are known. With x, y and z the
// subsymbols of a node v and of its children l and r,
//
//   inside(v, x)          = sum over y and z of P(rule, y, z | x) inside(l, y) inside(r, z)
//   outside(l, y)         = sum over x and z of outside(v, x) P(rule, y, z | x) inside(r, z)
//   count(rule, x, y, z) += outside(v, x) P(rule, y, z | x) inside(l, y) inside(r, z) / P(tree)
//
// A right child's outside score mirrors the left's, and a tag's inside vector is its word's emissions.
// Reusable, and for one thread at a time.
struct ShardChart {
  void run(const CoarseGrammar& coarse, const LatentGrammar& grammar, const Shard& shard);

  // The log likelihood of the shard's trees. It leaves out P(word | tag), which no latent-annotation grammar
  // changes.
  double log_likelihood = 0;
  std::vector<float> rule_counts;  // expected counts, divided by the rules' weights
  std::vector<float> entry_counts;

  // Each node's vectors over its subsymbols, scaled so that their dot product is one. A tag's inside vector
  // points into the grammar itself.
  std::vector<const float*> inside;
  std::vector<const float*> outside;

  std::vector<float> scales;
  std::vector<float> storage;
};

}  // namespace graft::core
