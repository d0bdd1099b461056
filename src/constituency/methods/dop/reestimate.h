#pragma once

#include "constituency/methods/dop/fragment_counts.h"

namespace graft::core {

// One iteration of EM (Bod 2006, section 4): replaces the counts with the fragments' expected uses in the
// derivations of some trees. Returns the log likelihood of those trees before it, up to a constant.
double reestimate(const TrainingSet& data, gsl::span<const int> trees, int threads, const Monitor& monitor,
                  FragmentCounts& fragments);

}  // namespace graft::core
