#pragma once

#include "constituency/methods/common/training_set.h"
#include "options/options.h"

namespace graft::core {

// The treebank's binarised rules with their relative frequencies.
Grammar train_pcfg(const Training& training, const NoOptions& options);

}  // namespace graft::core
