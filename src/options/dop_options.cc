#include "options/dop_options.h"

namespace graft::core {

void EstimatorOptions::bind(OptionBinder& option) {
  option.choice("estimator", estimator,
                {{"bonnema", Estimator::bonnema},
                 {"relative-frequency", Estimator::relative_frequency},
                 {"equal-weights", Estimator::equal_weights}},
                "How all the fragments are weighted. With a limit on their depth, words or frequency, "
                "fragments are sampled instead, and get their relative frequencies in the sample.");
  option.real("cut-probability", cut_probability, {0.05, 0.95},
              "With `bonnema`, the chance that a fragment ends at a node. The original has 0.5.");
}

void HeldOutOptions::bind(OptionBinder& option) {
  option.integer("splits", splits, {1, 1000},
                 "How often the treebank is cut into random halves, each of which is then held out in turn.");
}

void bind_rule_share(OptionBinder& option, double& field) {
  option.real("rule-share", field, {0.0001, 1},
              "The share of each symbol's probability that goes to single rules.");
}

}  // namespace graft::core
