#include "constituency/span_scorer/span_scorer_options.h"

namespace graft::core {

void SpanScorerOptions::bind(OptionBinder& option) {
  option.choice("guide", use, {{"never", Use::never}, {"auto", Use::automatic}, {"always", Use::always}},
                "Whether each member also has a neural span scorer, which prunes for the grammars and votes "
                "with them. `auto` trains one from 20,000 tokens or more.");
  option.integer("guide-size", size, {1, 1024},
                 "The units in each layer of the neural span scorer, rounded up to a multiple of 16.");
  option.integer("guide-epochs", epochs, {1, 1000},
                 "The span scorer's passes over a treebank of half a million tokens. A smaller treebank gets "
                 "up to four times as many, and a larger one down to a quarter.");
  option.real("guide-recall", recall, {0, 1},
              "The share of held-out trees' nodes that the span scorer's pruning aims to keep.");
}

}  // namespace graft::core
