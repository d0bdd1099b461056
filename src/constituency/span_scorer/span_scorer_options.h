#pragma once

#include "options/options.h"

namespace graft::core {

// The options of the neural span scorer, whose keys begin with "guide".
struct SpanScorerOptions {
  enum class Use { never, automatic, always };

  Use use = Use::never;
  int size = 128;
  int epochs = 8;
  double recall = 0.99;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
