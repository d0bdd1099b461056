#pragma once

#include "component/parse_settings.h"
#include "component/parser.h"
#include "lfg/lfg_search.h"
#include "syntax/parse.h"

namespace graft::core {

// Estimates the most probable analyses in a forest of shapes, which are the fragments' c-structures.
// Unification does not factor over the forest, so whole derivations are enumerated or sampled, and the valid
// ones summed:
//
//   score(analysis) = weight of its valid derivations / weight of all valid derivations that were found
struct LfgSearch {
  const LfgGrammar& grammar;
  const ScoredForest& forest;
  gsl::span<const Word> words;
  const DecodeSettings& decoding;
  const LfgParseOptions& options;
  const Budget& budget;

  // Weighs each of the forest's best derivations by its probability. The fragments that Discard makes are so
  // much less probable that they are tried only if nothing else is valid.
  Parse by_best_derivations() const;
  // Monte Carlo: draws each edge with probability inside(edge) / inside(node). Each valid sample weighs 1.
  Parse by_sampling() const;
};

}  // namespace graft::core
