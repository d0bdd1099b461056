#pragma once

#include "options/options.h"

namespace graft::core {

// The training options of `dependency`.
struct DependencyOptions {
  int epochs = 10;

  void bind(OptionBinder& option);
};

// Parse-time changes to the reranking that training chose.
struct RerankOptions {
  int candidates = 0;
  double mix = -1;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
