#pragma once

#include <string>

#include "render/write_tree.h"
#include "treebank/parse.h"

namespace graft::core {

// Each tree as `write_tree` gives it, with a line end between them. JSON has the rest of the parse too.
std::string write_parse(const Parse& parse, TreeFormat format);

}  // namespace graft::core
