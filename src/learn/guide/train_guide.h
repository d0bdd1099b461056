#pragma once

#include <optional>

#include "learn/common/training_set.h"

namespace graft::core {

// Whether the options ask for a guide, and the treebank is large enough for one to help.
bool wants_guide(const Options& options, gsl::span<const Tree> trees);

// `trees` are those behind `training.data`. A few are held out, to fit the margin.
Guide train_guide(const Training& training, gsl::span<const Tree> trees);

}  // namespace graft::core
