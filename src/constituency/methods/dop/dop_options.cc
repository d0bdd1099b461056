#include "constituency/methods/dop/dop_options.h"

#include <algorithm>

namespace graft::core {

void FragmentFrequencyOptions::bind(OptionBinder& option) {
  option.integer("fragment-frequency", least, {1, 1000000},
                 "The least count of a fragment that is larger than a rule: in the sample or, for "
                 "`double-dop`, in the treebank.");
}

void FragmentSampleOptions::bind(OptionBinder& option) {
  bind_fragment_depth(option, fragment_depth);
  option.integer("fragment-words", fragment_words, {-1, 1000},
                 "The most words in a fragment, or -1 for no limit.");
  option.integer("unlexicalised-depth", unlexicalised_depth, {-1, 100},
                 "The greatest depth of a fragment without words, or -1 for no limit.");
  option.integer("non-headwords", non_headwords, {-1, 1000},
                 "The most words in a fragment besides its root's headword, or -1 for no limit.");
  frequency.bind(option);
  option.real("depth-samples", depth_samples, {0.001, 100},
              "The fragments sampled for each depth, as a multiple of the treebank's rule tokens.");
  option.flag("good-turing", good_turing,
              "Smooth the counts of sampled fragments by Good-Turing discounting.");
}

void PruningPassOptions::bind(OptionBinder& option) {
  option.integer("stage-cycles", cycles, {0, 7},
                 "The cycles of a `latent` grammar that prunes for the fragments, or 0 for none.");
  option.real("stage-threshold", threshold, {0, 1},
              "The least posterior of a rule that the pruning grammar of `stage-cycles` keeps.");
}

void DopOptions::bind(OptionBinder& option) {
  weights.bind(option);
  sample.bind(option);
  pruning.bind(option);
}

void DopStarOptions::bind(OptionBinder& option) {
  held_out.bind(option);
  bind_rule_share(option, rule_share);
  pruning.bind(option);
}

void MlDopOptions::bind(OptionBinder& option) {
  bind_iterations(option, iterations);
  sample.bind(option);
  halves.bind(option);
}

void DoubleDopOptions::bind(OptionBinder& option) {
  frequency.bind(option);
  pruning.bind(option);
}

bool FragmentSampleOptions::has_limits() const {
  return std::max({fragment_depth, fragment_words, unlexicalised_depth, non_headwords}) != kNoLimitGiven ||
         frequency.least > 1;
}

}  // namespace graft::core
