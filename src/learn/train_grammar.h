#pragma once

#include "learn/common/lesson.h"
#include "learn/common/training_set.h"

namespace graft::core {

// Trains each member of a product by `method`, with any guide.
Learned train_grammar(const Lesson& lesson, Grammar (*method)(const Training&));

}  // namespace graft::core
