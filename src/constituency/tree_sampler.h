#pragma once

#include <optional>

#include "base/random.h"
#include "constituency/grammar/grammar.h"
#include "syntax/sentence.h"
#include "syntax/tree.h"

namespace graft::core {

// Draws trees from the first member of a grammar, with words that training saw.
class TreeSampler {
 public:
  explicit TreeSampler(const Grammar& grammar);

  std::optional<Sentence> draw(Random& random, int most_words) const;

 private:
  // A node that is still to be expanded.
  struct Site {
    int symbol = kNone;
    int subsymbol = 0;
    int part = kNone;  // the node of a fragment, or the subtree, that goes on here
  };
  struct Step {
    int production;
    Site left;
    Site right;
  };

  Step step_of(int index, int left, int right) const;
  Step subtree_step(int subtree) const;
  void add_subtrees();
  // Draws the step that expands a site, or gives null if the site has no rewriting.
  const Step* expand(const Site& site, Random& random, Step& scratch) const;

  const Grammar& grammar_;
  const LatentGrammar& member_;
  std::vector<Categorical<Step>> rewritings_;  // indexed by symbol and subsymbol
  std::vector<Categorical<int>> words_;        // indexed by lexicon entry
  std::vector<double> masses_;                 // indexed by subtree
};

}  // namespace graft::core
