#pragma once

#include <cmath>

#include "syntax/sentence.h"

namespace graft::core {

// What the parser had to give up to find a tree, from the least to the most.
enum class Fallback {
  none,
  pruning,         // it used looser thresholds
  tags,            // it allowed any tag for any word
  coarse_grammar,  // it used the grammar without its subsymbols
  flat,            // it used no grammar: each word's likeliest tag is under the root
  too_long,        // the tree is flat because the sentence is past a limit
  constraints,     // phrases were added or dropped to meet the constraints, as the grammar could not
  f_structure,     // the tree is the best c-structure, as none has a valid f-structure
};

struct Analysis {
  Sentence sentence;
  double score = 0;  // what the decoder ranked it by, or minus infinity for a flat tree
};

// The result of parsing one sentence.
struct Parse {
  std::vector<Analysis> analyses;  // at least one, best first
  Fallback fallback = Fallback::none;
  // The sentence's log probability, summed over the trees that were looked at. NaN if it is not known.
  double log_probability = -HUGE_VAL;
  std::optional<size_t> start;  // where the sentence begins in running text, if it was found in some
  std::string limit;            // with `Fallback::too_long`, the message that names the limit

  const Sentence& best() const { return analyses.front().sentence; }
};

}  // namespace graft::core
