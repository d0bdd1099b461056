#pragma once

#include "chart/chart_input.h"

namespace graft::core {

// For each edge, how many of the labelled constituents that it makes are expected to be right, less `cost`
// for each phrase among them (Goodman 1996). Tags count; the root and the intermediates of binarisation do
// not.
std::vector<float> expected_constituents(const Skeleton& skeleton, const Forest& forest,
                                         gsl::span<const float> posteriors, float cost);

}  // namespace graft::core
