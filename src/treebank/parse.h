#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/sentence.h"
#include "treebank/tree.h"

namespace graft::core {

// What the parser had to give up to find a tree, from the least to the most.
enum class Fallback {
  none,
  pruning,   // looser thresholds
  tags,      // any tag for any word
  skeleton,  // the unrefined grammar
  flat,      // no grammar: each word's likeliest tag under the root
  too_long,  // flat, because the sentence is past a limit
};

// The elementary trees that a tree is most likely made of.
struct TreeDerivation {
  struct Node {
    int fragment;   // the one that expands it
    int subsymbol;  // none inside a fragment or a unary chain
  };

  std::vector<std::string> fragments;  // in the order of a leftmost derivation
  std::vector<Node> nodes;             // by node of the tree
};

struct ScoredTree {
  Tree tree;
  double score = 0;           // the decoder's; minus infinity for a flat tree
  TreeDerivation derivation;  // empty unless asked for
};

struct Parse {
  std::vector<ScoredTree> trees;  // at least one, best first
  Fallback fallback = Fallback::none;
  std::optional<Passage> passage;  // for a sentence that was found in running text

  const Tree& tree() const { return trees.front().tree; }
};

}  // namespace graft::core
