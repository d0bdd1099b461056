#pragma once

#include "learn/common/lesson.h"

namespace graft::core {

// The relative frequencies of the fragments of all binary trees (Bod 2006a).
Learned train_u_dop(const Lesson& lesson);

// Those of each half of the strings, reestimated by EM on the other (Bod 2006b).
Learned train_uml_dop(const Lesson& lesson);

// Those in the shortest derivations of each half from the other (Bod 2007 and 2012).
Learned train_u_dop_star(const Lesson& lesson);

}  // namespace graft::core
