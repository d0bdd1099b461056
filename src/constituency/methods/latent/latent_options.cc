#include "constituency/methods/latent/latent_options.h"

namespace graft::core {

void WordSmoothingOptions::bind(OptionBinder& option) {
  option.real("word-smoothing", word_smoothing, {0, 1},
              "How far a subsymbol's words move towards its siblings'.");
}

void SplitMergeOptions::bind(OptionBinder& option) {
  option.integer("cycles", cycles, {0, 7},
                 "Split-merge cycles, or 0 to choose by the dev trees or else by the treebank's size.");
  option.integer("max-cycles", max_cycles, {1, 7},
                 "The most split-merge cycles that training may choose when `cycles` is 0.");
  option.integer("split-iterations", split_iterations, {1, 10000}, "EM iterations after each split.");
  option.integer("merge-iterations", merge_iterations, {1, 10000}, "EM iterations after each merge.");
  option.real("merge-share", merge_share, {0, 1}, "The share of each cycle's splits that is merged back.");
  option.real("rule-smoothing", rule_smoothing, {0, 1},
              "How far a subsymbol's rules move towards its siblings'.");
  words.bind(option);
}

void LatentOptions::bind(OptionBinder& option) {
  split_merge.bind(option);
  option.integer(
      "fixed-subsymbols", fixed_subsymbols, {0, 32},
      "If not 0, every symbol has this many subsymbols from the start, and plain EM replaces split-merge.");
  bind_added_count(option, added_count);
  bind_iterations(option, iterations);
}

Smoothing WordSmoothingOptions::smoothing() const {
  return {
      .words = static_cast<float>(word_smoothing), .subsymbol_prior = 5, .word_prior = 2, .class_prior = 40};
}

Smoothing SplitMergeOptions::smoothing() const {
  Smoothing both = words.smoothing();
  both.rules = static_cast<float>(rule_smoothing);
  return both;
}

}  // namespace graft::core
