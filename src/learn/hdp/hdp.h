#pragma once

#include "learn/common/training_set.h"

namespace graft::core {

Grammar train_hdp(const Training& training);

}  // namespace graft::core
