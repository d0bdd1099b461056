#pragma once

#include <vector>

#include "base/vectors.h"
#include "chart/forest.h"

namespace graft::core {

// Each forest node's inside and outside vector over its states. The inside vector is in units of the node's
// power of two, and the outside vector is scaled so that their product is the node's posterior.
struct DenseScores {
  float* inside_of(int node) { return inside.data() + starts[node]; }
  float* outside_of(int node) { return outside.data() + starts[node]; }
  // One for a child that is not there.
  float inside_of(int node, int state) const { return node == kNone ? 1 : inside[starts[node] + state]; }

  // The power of two of the product of an edge's children.
  int exponent(const Forest::Edge& edge) const {
    return edge.rule == Forest::kWord
               ? 0
               : exponents[edge.right] + (edge.left == kNone ? 0 : exponents[edge.left]);
  }

  std::vector<size_t> starts;
  std::vector<int> exponents;
  AlignedVector<float> inside;
  AlignedVector<float> outside;
};

}  // namespace graft::core
