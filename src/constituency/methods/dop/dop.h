#pragma once

#include "constituency/methods/common/training_set.h"
#include "constituency/methods/dop/dop_options.h"

namespace graft::core {

Grammar train_dop(const Training& training, const DopOptions& options);
Grammar train_ml_dop(const Training& training, const MlDopOptions& options);
Grammar train_dop_star(const Training& training, const DopStarOptions& options);
Grammar train_double_dop(const Training& training, const DoubleDopOptions& options);

}  // namespace graft::core
