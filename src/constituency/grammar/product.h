#pragma once

#include <gsl/span>

#include "constituency/grammar/grammar.h"

namespace graft::core {

// The product of some grammars: one grammar with all their members. They must share a coarse grammar and a
// lexicon, so that they can share a forest.
Grammar product_of(gsl::span<const Grammar> grammars);

}  // namespace graft::core
