#pragma once

#include <map>

#include "base/random.h"
#include "hypergraph/scored_forest.h"
#include "lfg/composition.h"

namespace graft::core {

// Chooses a variant, that is an f-structure, for each shape of a derivation, so that the whole meets
// Uniqueness, Coherence and Completeness. The search is depth first, with frequent variants first, and takes
// the first valid choice. With `discards`, it leaves out the pairs that would clash. Returns the sum of log
// P(variant), or nothing if a bounded number of tries finds no valid choice.
std::optional<double> choose_variants(const LfgGrammar& grammar, Discarding discarding, bool discards,
                                      Composition& composition);

// Samples derivations from the top down and from left to right. Each step draws fragments until one is in the
// competition set, which gives the competition probability:
//
//   P(f | step) = P(f) / sum over f' in the step's competition set of P(f')
class LfgSampler {
 public:
  // Draws a shape for a site, and sets the sites of its frontier. -1 if there is none.
  using DrawShape = std::function<int(int site, std::vector<int>& below)>;

  LfgSampler(const LfgGrammar& grammar, const LfgParseOptions& settings, Random& random)
      : grammar_(grammar), settings_(settings), random_(random) {}

  // Nothing if the derivation is not valid, or has over `most_uses` fragments.
  std::optional<Composition> draw(int root, int most_uses, const DrawShape& draw_shape);

 private:
  bool unify_some_variant(int use, Composition& composition);

  const LfgGrammar& grammar_;
  LfgParseOptions settings_;
  Random& random_;
  std::map<int, Categorical<std::pair<int, bool>>> variants_;  // by shape, each as seen and as generalised
};

}  // namespace graft::core
