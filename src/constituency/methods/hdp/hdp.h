#pragma once

#include "constituency/methods/common/training_set.h"
#include "constituency/methods/hdp/hdp_options.h"

namespace graft::core {

Grammar train_hdp(const Training& training, const HdpOptions& options);

}  // namespace graft::core
