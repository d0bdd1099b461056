#pragma once

#include "eval/evaluate.h"

namespace graft::core {

// The paired bootstrap (Berg-Kirkpatrick et al. 2012) on the metric's main figure. Its p-value is two-sided.
Evaluation compare(const Corpus& gold, const Corpus& first, const Corpus& second,
                   const EvalSettings& settings, int resamples, int seed, const Monitor& monitor);

}  // namespace graft::core
