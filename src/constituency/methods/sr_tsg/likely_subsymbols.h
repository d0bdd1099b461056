#pragma once

#include "constituency/methods/tsg/samplers.h"

namespace graft::core {

// Gives each node its likeliest subsymbol under `grammar`, and returns the few that are likely enough to
// sample among.
SubsymbolChoices take_likely_subsymbols(const TrainingSet& data, const LatentGrammar& grammar,
                                        Derivations& derivations);

}  // namespace graft::core
