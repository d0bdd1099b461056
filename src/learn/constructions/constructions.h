#pragma once

#include "learn/common/lesson.h"

namespace graft::core {

// The incremental learner of form-meaning pairs (Beekhuizen et al. 2014), in one pass over the items in their
// order.
Learned train_constructions(const Lesson& lesson);

}  // namespace graft::core
