#pragma once

#include "base/budget.h"
#include "constituency/grammar/latent_grammar.h"
#include "hypergraph/forest.h"
#include "tag/lexicon.h"

namespace graft::core {

// What a chart is run on.
struct ChartInput {
  const CoarseGrammar& coarse;
  const LatentGrammar& grammar;
  const Lattice& lattice;
  const Forest& forest;
  Budget budget;

  // Of an edge that has a rule or a word.
  int production_of(const Forest::Edge& edge) const {
    return edge.rule == Forest::kWord ? coarse.rule_count() + lattice.readings[edge.right].entry : edge.rule;
  }
};

}  // namespace graft::core
