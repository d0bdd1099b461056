#pragma once

#include "learn/common/lesson.h"

namespace graft::core {

// The HDP-PCFG with unobserved trees (Liang et al. 2007, section 2.4).
Learned train_hdp_pcfg(const Lesson& lesson);

}  // namespace graft::core
