#pragma once

#include <map>

#include "base/random.h"
#include "hypergraph/scored_forest.h"
#include "lfg/composition.h"

namespace graft::core {

// Gives a derivation whose shapes are chosen a variant each, so that it is valid, trying frequent ones first.
// With `discards`, it leaves out what pairs it must. Returns the log probability, or nothing if a short
// search finds none.
std::optional<double> choose_variants(const LfgGrammar& grammar, Discarding discarding, bool discards,
                                      Composition& composition);

// Draws derivations from the top down and from left to right. Trying fragments until one is in the
// competition set gives each its competition probability.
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
