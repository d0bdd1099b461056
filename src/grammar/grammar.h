#pragma once

#include <vector>

#include "grammar/guide.h"
#include "grammar/lexicon.h"
#include "grammar/refinement.h"
#include "grammar/skeleton.h"

namespace graft::core {

// What every constituency method compiles to: a cascade of grammars, each of which scores only the edges
// whose posterior reached the threshold of the one before.
struct Grammar {
  struct Stage {
    Refinement refinement;
    float threshold = 0;
  };

  Skeleton skeleton;
  Lexicon lexicon;
  float skeleton_threshold = 0;
  std::vector<Stage> stages;
  // The grammars that choose the tree. Several make a product.
  std::vector<Refinement> members;
  // If there are any, they prune in place of the skeleton, and are part of the product.
  std::vector<Guide> guides;
};

}  // namespace graft::core
