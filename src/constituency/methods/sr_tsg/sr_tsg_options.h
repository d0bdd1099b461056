#pragma once

#include "constituency/methods/latent/latent_options.h"
#include "constituency/methods/tsg/tsg_options.h"

namespace graft::core {

// The options of `sr-tsg`: how its subsymbols and fragments are learned, and which back-off levels it has.
struct SrTsgOptions {
  SplitMergeOptions split_merge;
  TsgOptions tsg;
  bool samples_subsymbols = false;
  int split_sweeps = 1000;
  bool level_sr_tsg = true;
  bool level_sr_cfg = true;
  bool level_ru_cfg = true;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
