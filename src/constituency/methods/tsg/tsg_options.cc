#include "constituency/methods/tsg/tsg_options.h"

namespace graft::core {

void TsgOptions::bind(OptionBinder& option) {
  sweeps.bind(option);
  option.choice("sampler", samples_locally, {{"blocked", false}, {"local", true}},
                "Whether a whole tree's substitution sites are drawn at once, or one at a time.");
  option.choice("start", start,
                {{"minimal", Start::minimal},
                 {"even", Start::even},
                 {"maximal", Start::maximal},
                 {"spinal", Start::spinal},
                 {"auto", Start::automatic}},
                "The fragments that sampling starts from: single rules, random ones, whole trees, or spines. "
                "`auto` is `even` for `tsg` and `minimal` for `sr-tsg`.");
  option.choice("prior", is_dirichlet, {{"pitman-yor", false}, {"dirichlet", true}},
                "The process that is the prior over fragments.");
  option.real("strength", strength, {0, 1000000},
              "A fixed strength for the process that `prior` names, or 0 to sample one for each symbol.");
  option.choice("base", has_geometric_base, {{"stop", false}, {"geometric", true}},
                "What keeps new fragments small: a sampled stop probability for each symbol, or a geometric "
                "distribution over sizes.");
  option.real("geometric-stop", geometric_stop, {0.001, 0.999},
              "With `base=geometric`, the parameter of the distribution over sizes.");
  option.flag("add-rule-counts", add_rule_counts,
              "Smooth the fragments with the treebank's rule counts, not with the base distribution.");
}

}  // namespace graft::core
