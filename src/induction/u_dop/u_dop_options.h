#pragma once

#include "induction/string_options.h"
#include "options/dop_options.h"

namespace graft::core {

// The training options of `u-dop`, which its two variants share.
struct UDopOptions {
  StringOptions strings;
  EstimatorOptions weights;
  double rule_share = kDefaultRuleShare;
  int gapped_length = 10;

  void bind(OptionBinder& option);
};

// The training options of `uml-dop`.
struct UmlDopOptions {
  UDopOptions u_dop;
  HeldOutOptions held_out;
  int iterations = kMethodsChoice;

  void bind(OptionBinder& option);
};

// The training options of `u-dop-star`.
struct UDopStarOptions {
  UDopOptions u_dop;
  HeldOutOptions held_out;
  int ranked_derivations = 100;

  void bind(OptionBinder& option);
};

}  // namespace graft::core
