#include "induction/dmv/dmv_options.h"

namespace graft::core {

void ValenceOptions::bind(OptionBinder& option) {
  strings.bind(option);
  bind_added_count(option, added_count);
  option.choice("heads", has_content_heads, {{"content", true}, {"any", false}},
                "With `content`, training takes no tree in which a function word is a head, as in Universal "
                "Dependencies. `any` is the papers' setting.");
}

void DmvOptions::bind(OptionBinder& option) {
  valence.bind(option);
  bind_iterations(option, iterations);
}

void TsgDmvOptions::bind(OptionBinder& option) {
  valence.bind(option);
  sweeps.bind(option);
  option.integer("first-longest", first_longest, {1, 50},
                 "The most words in a sentence of the first sweep. The limit grows to `longest` over nine "
                 "tenths of the sweeps.");
  option.integer("start-iterations", start_iterations, {0, 100000},
                 "Iterations of `dmv` between the harmonic start and the first trees. The paper has none.");
  option.real("start-cuts", start_cuts, {0, 1},
              "The chance that a node of the first trees starts as a substitution site.");
}

}  // namespace graft::core
