#pragma once

#include "learn/common/lesson.h"

namespace graft::core {

// The dependency model with valence (Klein and Manning 2004), by EM.
Learned train_dmv(const Lesson& lesson);

// A Pitman-Yor tree-substitution grammar over it (Cohn et al. 2010, section 7).
Learned train_tsg_dmv(const Lesson& lesson);

}  // namespace graft::core
