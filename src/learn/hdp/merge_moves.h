#pragma once

#include "learn/hdp/mean_field.h"
#include "learn/latent/expectation.h"

namespace graft::core {

// Coordinate ascent cannot leave an optimum in which two states share the work of one. So this merges the
// pairs whose merging would lose least likelihood, and keeps each trial that raises the bound.
StateCounts try_merges(const TrainingSet& data, const MeanField& field, Expectation& expectation,
                       StateCounts counts, int trials, const Monitor& monitor);

}  // namespace graft::core
