#pragma once

#include "syntax/f_structure.h"

namespace graft::core {

// An f-structure as the lines of a matrix of attributes and values. A unit that is met again is only its
// number.
std::vector<std::string> matrix_lines(const FStructure& structure);

}  // namespace graft::core
