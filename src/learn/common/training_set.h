#pragma once

#include <functional>
#include <vector>

#include "base/monitor.h"
#include "grammar/binarise.h"
#include "grammar/grammar.h"
#include "learn/common/checkpoint.h"
#include "learn/lexicon/learn_lexicon.h"
#include "options/options.h"

namespace graft::core {

// A treebank as every constituency method takes it.
struct TrainingSet {
  Skeleton skeleton;
  Lexicon lexicon;
  EntryBackoff backoff;
  std::vector<BinaryTree> trees;
  std::vector<int> token_starts;  // by tree
  std::vector<int> entries;       // by token

  static TrainingSet from(gsl::span<const Tree> trees, Branching branching, const Monitor& monitor);

  int entry(int tree, int token) const { return entries[token_starts[tree] + token]; }
  int token_count() const { return size_of(entries); }

  // A grammar with one member and no stages.
  Grammar grammar_with(Refinement member) const;
};

// All that a method is given to train one member.
struct Training {
  const TrainingSet& data;
  const Options& options;
  const Monitor& monitor;
  uint64_t seed;
  int threads;
  Checkpoint& checkpoint;
  // The F1 of a grammar on held-out trees. Empty if there are none.
  std::function<double(const Grammar&)> dev_score;
};

}  // namespace graft::core
