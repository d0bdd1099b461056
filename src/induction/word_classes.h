#pragma once

#include <gsl/span>
#include <vector>

#include "base/monitor.h"

namespace graft::core {

// A class for each word, such that a bigram model over the classes makes the text likely: Kneser and Ney's
// (1993) exchange algorithm. Words are numbered from the most frequent, and `starts` cuts them into
// sentences.
std::vector<int> induce_classes(gsl::span<const int> words, gsl::span<const int> starts, int classes,
                                const Monitor& monitor);

}  // namespace graft::core
