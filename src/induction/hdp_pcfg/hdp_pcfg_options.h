#pragma once

#include "bayes/bayes_options.h"
#include "induction/string_options.h"

namespace graft::core {

// The training options of `hdp-pcfg`.
struct HdpPcfgOptions {
  StringOptions strings;
  TruncatedHdpOptions hdp;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
