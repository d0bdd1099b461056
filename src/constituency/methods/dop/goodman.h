#pragma once

#include "constituency/methods/tsg/derivations.h"
#include "options/dop_options.h"

namespace graft::core {

// The grammar of all a treebank's fragments, by Goodman's (2003) reduction; see `Subtrees`.
LatentGrammar reduce_to_subtrees(const TrainingSet& data, const Derivations& treebank, Estimator estimator,
                                 float cut_probability);

}  // namespace graft::core
