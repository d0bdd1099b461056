#pragma once

#include "learn/tsg/samplers.h"

namespace graft::core {

// Gives each node its likeliest state under `grammar`, and returns the few that are likely enough to sample
// among.
StateChoices take_likely_states(const TrainingSet& data, const Refinement& grammar, Derivations& derivations);

}  // namespace graft::core
