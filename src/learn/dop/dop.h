#pragma once

#include "learn/common/training_set.h"

namespace graft::core {

Grammar train_dop(const Training& training);
Grammar train_ml_dop(const Training& training);
Grammar train_dop_star(const Training& training);
Grammar train_double_dop(const Training& training);

}  // namespace graft::core
