#pragma once

#include <vector>

#include "base/vectors.h"
#include "constituency/chart/scaling.h"
#include "hypergraph/forest.h"

namespace graft::core {

// Each forest node's inside and outside vector over its subsymbols. The inside vector is in units of the
// node's power of two, and the outside vector is scaled so that their product is the node's posterior.
struct DenseScores {
  float* inside_of(int node) { return inside.data() + starts[node]; }
  float* outside_of(int node) { return outside.data() + starts[node]; }
  // A subsymbol's inside score, or 1 for a missing child, so that unary and binary rules multiply alike.
  float inside_of(int node, int subsymbol) const {
    return node == kNone ? 1 : inside[starts[node] + subsymbol];
  }

  // The power of two of the product of an edge's children.
  int exponent(const Forest::Edge& edge) const {
    return edge.rule == Forest::kWord
               ? 0
               : exponents[edge.right] + (edge.left == kNone ? 0 : exponents[edge.left]);
  }

  // Sets a node's inside vector and exponent from sums in units of 2^`reference`. Returns the factor by which
  // it scaled the sums.
  double set_inside(int node, gsl::span<const double> sums, int reference) {
    const double highest = std::ranges::max(sums);
    const bool has_score = highest > 0 && std::isfinite(highest);
    const int shift = has_score ? std::ilogb(highest) : 0;
    const double scale = has_score ? wide_power_of_two(-shift) : 0;
    exponents[node] = has_score ? reference + shift : kEmptyExponent;
    std::ranges::transform(sums, inside_of(node),
                           [&](double sum) { return has_score ? static_cast<float>(sum * scale) : 0; });
    return scale;
  }

  std::vector<size_t> starts;
  std::vector<int> exponents;
  AlignedVector<float> inside;
  AlignedVector<float> outside;
};

}  // namespace graft::core
