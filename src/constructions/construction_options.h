#pragma once

#include "options/options.h"

namespace graft::core {

// The training options of `constructions`.
struct ConstructionOptions {
  int buffer_items = 5;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
