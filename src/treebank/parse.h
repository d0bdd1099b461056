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
  pruning,      // looser thresholds
  tags,         // any tag for any word
  skeleton,     // the unrefined grammar
  flat,         // no grammar: each word's likeliest tag under the root
  too_long,     // flat, because the sentence is past a limit
  constraints,  // phrases were added or dropped to meet them, as the grammar could not
};

struct ScoredTree {
  Tree tree;
  double score = 0;  // the decoder's; minus infinity for a flat tree
};

struct Parse {
  std::vector<ScoredTree> trees;  // at least one, best first
  Fallback fallback = Fallback::none;
  std::optional<Passage> passage;  // for a sentence that was found in running text
  // Of the sentence, over the trees that were looked at. NaN if it is not known.
  double log_probability = -HUGE_VAL;

  const Tree& tree() const { return trees.front().tree; }
};

}  // namespace graft::core
