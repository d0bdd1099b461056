#pragma once

#include "chart/refined_chart.h"
#include "grammar/binarise.h"
#include "grammar/grammar.h"
#include "treebank/parse.h"

namespace graft::core {

// The Viterbi derivation of one tree under `member`. `sources` is as `unbinarise` gives it.
TreeDerivation explain(const Grammar& grammar, const Refinement& member, const Lattice& lattice,
                       const BinaryTree& tree, gsl::span<const int> sources, RefinedChart& chart);

}  // namespace graft::core
