#pragma once

#include <numeric>
#include <vector>

#include "constituency/grammar/coarse_grammar.h"
#include "constituency/grammar/latent_grammar.h"
#include "tag/lexicon.h"

namespace graft::core {

// What every constituency method compiles to: the grammars of a coarse-to-fine search, each of which scores
// only the edges whose posterior reached the threshold of the pass before.
struct Grammar {
  struct PruningPass {
    LatentGrammar latent;
    float threshold = 0;
  };

  CoarseGrammar coarse;
  Lexicon lexicon;
  float coarse_threshold = 0;
  std::vector<PruningPass> passes;
  // The grammars that choose the tree. Several make a product.
  std::vector<LatentGrammar> members;
  // One for each neural span scorer that the model has: the greatest max-marginal gap that its pruning keeps.
  // If there are any, they prune in place of the coarse grammar, and vote with the members.
  std::vector<float> span_margins;

  static constexpr float kLargestMargin = 1000;

  float mean_margin() const {
    return std::accumulate(span_margins.begin(), span_margins.end(), 0.0F) /
           static_cast<float>(span_margins.size());
  }
};

}  // namespace graft::core
