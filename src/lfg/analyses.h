#pragma once

#include "component/parse_settings.h"
#include "component/parser.h"
#include "lfg/lfg_search.h"
#include "syntax/parse.h"

namespace graft::core {

// Estimates the most probable analyses of a forest of shapes. A score is an analysis's share of all that were
// found.
struct LfgSearch {
  const LfgGrammar& grammar;
  const ScoredForest& forest;
  gsl::span<const Word> tokens;
  const DecodeSettings& decoding;
  const LfgParseOptions& options;
  const Budget& budget;

  // What Discard makes is so much less probable that it is tried only if nothing else is valid.
  Parse by_best_derivations() const;
  Parse by_sampling() const;
};

}  // namespace graft::core
