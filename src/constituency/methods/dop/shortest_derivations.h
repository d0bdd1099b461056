#pragma once

#include "base/random.h"
#include "constituency/methods/tsg/derivations.h"

namespace graft::core {

// Derives known trees from the fewest fragments of some other trees.
class ShortestDerivations {
 public:
  ShortestDerivations(const Derivations& treebank, gsl::span<const int> sources);

  // The nodes that each fragment expands, in one of the shortest derivations. A production that the sources
  // lack is a fragment by itself.
  std::vector<std::vector<int>> derive(int tree, Random& random) const;

 private:
  std::vector<int> best_matches(const Derivations::Node& node, const std::vector<int>& of_left,
                                const std::vector<int>& of_right) const;

  const Derivations& treebank_;
  std::vector<std::vector<int>> by_production_;  // the sources' nodes, in order
};

}  // namespace graft::core
