#pragma once

#include <gsl/span>
#include <optional>
#include <vector>

#include "constituency/grammar/coarse_grammar.h"
#include "syntax/sentence.h"

namespace graft::core {

// A tree of coarse grammar rules. Children come before their parents, so the root is last.
struct BinaryTree {
  struct Node {
    int symbol = 0;
    int rule = kNone;  // none for a tag
    int left = kNone;
    int right = kNone;  // for a tag, its token

    bool is_tag() const { return rule == kNone; }
    bool operator==(const Node&) const = default;
  };

  std::vector<Node> nodes;

  int root() const { return size_of(nodes) - 1; }
  bool operator==(const BinaryTree&) const = default;
};

struct BinarisedTreebank {
  CoarseGrammar coarse;  // with relative frequencies as its probabilities
  std::vector<BinaryTree> trees;
};

// Binarises cleaned trees, and reads the coarse grammar off them.
BinarisedTreebank binarise(gsl::span<const Sentence> sentences, Branching branching);

// Binarises a cleaned tree with the rules of an existing coarse grammar. Gives nothing if the grammar lacks
// one of the tree's rules.
std::optional<BinaryTree> binarise(const Sentence& sentence, const CoarseGrammar& coarse);

// Undoes binarisation. `sources`, if given, gets the binary node behind each node of the result.
Sentence unbinarise(const BinaryTree& tree, const CoarseGrammar& coarse, gsl::span<const Word> tokens,
                    std::vector<int>* sources = nullptr);

}  // namespace graft::core
