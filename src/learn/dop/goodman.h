#pragma once

#include "learn/tsg/derivations.h"

namespace graft::core {

// How a fragment's occurrences make its probability (Goodman 2003, section 2).
enum class Estimator {
  halving,             // Bonnema's: each occurrence counts half as much for each node under its root
  relative_frequency,  // DOP1: each counts alike
  equal_weights        // each node of the treebank shares one count among the fragments that it roots
};

Refinement reduce_to_subtrees(const TrainingSet& data, const Derivations& treebank, Estimator estimator);

}  // namespace graft::core
