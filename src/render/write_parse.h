#pragma once

#include <string>

#include "treebank/parse.h"

namespace graft::core {

// Each gives one line a tree, without the last line end.
std::string to_brackets(const Parse& parse);
std::string to_json(const Parse& parse);

}  // namespace graft::core
