#pragma once

#include "learn/common/training_set.h"

namespace graft::core {

// The symbol-refined tree-substitution grammar of Shindo, Miyao, Fujino and Nagata (2012).
Grammar train_sr_tsg(const Training& training);

}  // namespace graft::core
