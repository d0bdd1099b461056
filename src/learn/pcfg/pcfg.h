#pragma once

#include "learn/common/training_set.h"

namespace graft::core {

// The treebank's binarised rules with their relative frequencies.
Grammar train_pcfg(const Training& training);

}  // namespace graft::core
