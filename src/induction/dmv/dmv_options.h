#pragma once

#include "bayes/bayes_options.h"
#include "induction/string_options.h"

namespace graft::core {

// The training options that `dmv` and `tsg-dmv` share.
struct ValenceOptions {
  StringOptions strings;
  double added_count = kDefaultAddedCount;
  bool has_content_heads = true;

  void bind(OptionBinder& option);
};

// The training options of `dmv`.
struct DmvOptions {
  ValenceOptions valence;
  int iterations = kMethodsChoice;

  void bind(OptionBinder& option);
};

// The training options of `tsg-dmv`.
struct TsgDmvOptions {
  ValenceOptions valence;
  SweepOptions sweeps;
  int first_longest = 10;
  int start_iterations = 40;
  double start_cuts = 0.3;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
