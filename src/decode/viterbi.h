#pragma once

#include "chart/forest.h"
#include "grammar/binarise.h"
#include "grammar/refinement.h"

namespace graft::core {

// The tree of the forest's most probable derivation, subsymbols included.
BinaryTree viterbi(const Refinement& grammar, const Lattice& lattice, const Forest& forest);

}  // namespace graft::core
