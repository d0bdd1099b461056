#include "induction/u_dop/u_dop_options.h"

namespace graft::core {

void UDopOptions::bind(OptionBinder& option) {
  strings.bind(option);
  weights.bind(option);
  bind_rule_share(option, rule_share);
  option.integer("gapped-length", gapped_length, {1, 50},
                 "A fragment over more words than this has at most one gap.");
}

void UmlDopOptions::bind(OptionBinder& option) {
  u_dop.bind(option);
  held_out.bind(option);
  bind_iterations(option, iterations);
}

void UDopStarOptions::bind(OptionBinder& option) {
  u_dop.bind(option);
  held_out.bind(option);
  option.integer(
      "ranked-derivations", ranked_derivations, {1, 100000},
      "How many of a held-out sentence's shortest derivations are ranked by their fragments' frequencies.");
}

}  // namespace graft::core
