#pragma once

#include <optional>

#include "base/random.h"
#include "grammar/grammar.h"
#include "treebank/tree.h"

namespace graft::core {

// Draws trees from the first member of a grammar, with words that training saw.
class Generator {
 public:
  explicit Generator(const Grammar& grammar);

  std::optional<Tree> draw(Random& random, int most_words) const;

 private:
  // A node that is still to be expanded.
  struct Site {
    int symbol = kNone;
    int state = 0;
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
  // Null if the site has no rewriting.
  const Step* expand(const Site& site, Random& random, Step& scratch) const;

  const Grammar& grammar_;
  const Refinement& member_;
  std::vector<Lottery<Step>> rewritings_;  // by symbol and state
  std::vector<Lottery<int>> words_;        // by lexicon entry
  std::vector<double> masses_;             // by subtree
};

}  // namespace graft::core
