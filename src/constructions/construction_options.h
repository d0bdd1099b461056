#pragma once

#include "options/options.h"

namespace graft::core {

struct ConstructionOptions {
  int buffer_items = 5;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
