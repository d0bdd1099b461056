#pragma once

#include "learn/common/lesson.h"

namespace graft::core {

// The fragments of trees with f-structures, up to some depth (Bod 2000a and 2000b).
Learned train_lfg_dop(const Lesson& lesson);

}  // namespace graft::core
