#pragma once

#include "constituency/decode/decode.h"
#include "constituency/grammar/grammar.h"
#include "syntax/parse.h"

namespace graft::core {

// The fragments and subsymbols of a tree's `best_derivation` under the first member. `sources` is from
// `unbinarise`.
TreeDerivation explain(const Grammar& grammar, const Decoding& decoding, Decoder decoder,
                       const BinaryTree& tree, gsl::span<const int> sources);

}  // namespace graft::core
