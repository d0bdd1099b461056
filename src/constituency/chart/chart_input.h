#pragma once

#include "base/budget.h"
#include "constituency/grammar/latent_grammar.h"
#include "hypergraph/forest.h"
#include "tag/lexicon.h"

namespace graft::core {

// The input of a `LatentChart`: a grammar, a sentence's possible tags, and the pruned forest to be scored.
struct ChartInput {
  const CoarseGrammar& coarse;
  const LatentGrammar& grammar;
  const Lattice& lattice;
  const Forest& forest;
  Budget budget;

  // The number of the production (see `Production`) on an edge, which must have a rule or a word.
  int production_of(const Forest::Edge& edge) const {
    return edge.rule == Forest::kWord ? coarse.rule_count() + lattice.readings[edge.right].entry : edge.rule;
  }
};

}  // namespace graft::core
