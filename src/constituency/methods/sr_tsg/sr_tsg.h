#pragma once

#include "constituency/methods/common/training_set.h"
#include "constituency/methods/sr_tsg/sr_tsg_options.h"

namespace graft::core {

// The symbol-refined tree-substitution grammar of Shindo, Miyao, Fujino and Nagata (2012).
Grammar train_sr_tsg(const Training& training, const SrTsgOptions& options);

}  // namespace graft::core
