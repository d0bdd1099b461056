#pragma once

#include "lfg/lfg_search.h"
#include "parse/engine.h"

namespace graft::core {

// Estimates the most probable analyses of a forest of shapes. A score is an analysis's share of all that were
// found.
struct LfgSearch {
  const LfgGrammar& grammar;
  const ScoredForest& forest;
  gsl::span<const Token> tokens;
  const ParseSettings& settings;
  const Budget& budget;

  // What Discard makes is so much less probable that it is tried only if nothing else is valid.
  Parse by_best_derivations() const;
  Parse by_sampling() const;
};

}  // namespace graft::core
