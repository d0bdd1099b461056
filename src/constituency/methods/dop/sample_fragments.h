#pragma once

#include "base/random.h"
#include "constituency/methods/dop/dop_options.h"
#include "constituency/methods/dop/fragment_counts.h"

namespace graft::core {

// All the rules of some trees, and for each greater depth a sample of their fragments, less those that the
// options rule out (Bod 2001, section 4.1).
FragmentCounts sample_fragments(const Training& training, const FragmentSampleOptions& options,
                                const Derivations& treebank, gsl::span<const int> trees, Random& random,
                                const Monitor& monitor);

}  // namespace graft::core
