#pragma once

#include "chart/budget.h"
#include "chart/forest.h"
#include "grammar/refinement.h"

namespace graft::core {

// What a chart is run on.
struct ChartInput {
  const Skeleton& skeleton;
  const Refinement& grammar;
  const Lattice& lattice;
  const Forest& forest;
  Budget budget;

  // Of an edge that has a rule or a word.
  int production_of(const Forest::Edge& edge) const {
    return edge.rule == Forest::kWord ? skeleton.rule_count() + lattice.readings[edge.right].entry
                                      : edge.rule;
  }
};

}  // namespace graft::core
