#include "constituency/methods/hdp/hdp_options.h"

namespace graft::core {

void HdpOptions::bind(OptionBinder& option) {
  hdp.bind(option);
  option.integer("merge-trials", merge_trials, {0, 100000},
                 "How often, after the iterations, subsymbols are merged to see if that raises the bound.");
  option.real("alpha-rule", alpha_rule, {0, 1000000},
              "The prior count of each choice of child symbols, or 0 for one over their number.");
  option.real("alpha-unary", alpha_unary, {0, 1000000},
              "The concentration over a unary rule's child subsymbols, or 0 for K to the power 1.4, and at "
              "least 12.");
  words.bind(option);
}

}  // namespace graft::core
