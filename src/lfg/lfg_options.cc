#include "lfg/lfg_options.h"

namespace graft::core {

void LfgDopOptions::bind(OptionBinder& option) {
  bind_fragment_depth(option, fragment_depth);
  bind_longest(option, longest);
  option.integer("node-fragments", node_fragments, {1, 1000000},
                 "The most fragments that have one node as their root. A node that has more gets a sample.");
}

void LfgParseOptions::bind(OptionBinder& option) {
  option.choice(
      "discard", discarding,
      {{"discounted", Discarding::discounted}, {"simple", Discarding::simple}, {"none", Discarding::none}},
      "The relative frequency by which `lfg-dop` weighs fragments with those that Discard makes of them, or "
      "`none` for no Discard.");
  option.choice("competition", competition,
                {{"category", Competition::category},
                 {"uniqueness", Competition::uniqueness},
                 {"coherence", Competition::coherence}},
                "With `lfg-dop` and `monte-carlo`, the strictest condition that the fragments which compete "
                "at a step must meet.");
  option.flag("f-structures", uses_f_structures,
              "Whether `lfg-dop` heeds f-structures. Without them it is plain DOP over the same fragments.");
}

}  // namespace graft::core
