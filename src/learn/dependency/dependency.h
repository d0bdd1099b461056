#pragma once

#include "learn/common/lesson.h"

namespace graft::core {

// A second-order large-margin parser under a generative reranker (Sangati et al. 2009), with a tagger and a
// labeller.
Learned train_dependency(const Lesson& lesson);

}  // namespace graft::core
