#pragma once

#include "base/random.h"
#include "learn/dop/fragment_counts.h"

namespace graft::core {

// Whether the options limit fragments in any of Bod's (2001) ways.
bool has_restrictions(const Options& options);

// All the rules of some trees, and for each greater depth a sample of their fragments, less those that the
// options rule out (Bod 2001, section 4.1).
FragmentCounts sample_fragments(const Training& training, const Derivations& treebank,
                                gsl::span<const int> trees, Random& random, const Monitor& monitor);

}  // namespace graft::core
