#include "constituency/grammar_options.h"

namespace graft::core {

void GrammarOptions::bind(OptionBinder& option) {
  option.integer("members", members, {1, 256},
                 "Grammars in the product, trained side by side from consecutive seeds.");
  option.choice("binarisation", binarisation, {{"left", Branching::left}, {"right", Branching::right}},
                "The side towards which long rules branch.");
  span_scorer.bind(option);
}

}  // namespace graft::core
