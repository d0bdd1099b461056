#pragma once

#include "constituency/methods/hdp/mean_field.h"
#include "constituency/methods/latent/expectation.h"

namespace graft::core {

// Coordinate ascent cannot leave an optimum in which two subsymbols share the work of one. So this merges the
// pairs whose merging would lose least likelihood, and keeps each trial that raises the bound.
SubsymbolCounts try_merges(const TrainingSet& data, const MeanField& field, Expectation& expectation,
                           SubsymbolCounts counts, int trials, const Monitor& monitor);

}  // namespace graft::core
