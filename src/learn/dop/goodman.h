#pragma once

#include "learn/tsg/derivations.h"

namespace graft::core {

// How a fragment's occurrences make its probability (Goodman 2003).
enum class Estimator {
  bonnema,  // each counts as the chance of cutting just it from its subtree, by a coin toss at each node
  relative_frequency,  // DOP1: each counts alike
  equal_weights        // each node of the treebank shares one count among the fragments that it roots
};

Refinement reduce_to_subtrees(const TrainingSet& data, const Derivations& treebank, Estimator estimator,
                              float cut_probability);

}  // namespace graft::core
