#pragma once

#include <functional>
#include <vector>

#include "base/monitor.h"
#include "component/checkpoint.h"
#include "constituency/grammar/binarise.h"
#include "constituency/grammar/grammar.h"
#include "syntax/head_rules.h"
#include "tag/learn_lexicon.h"

namespace graft::core {

// A treebank as every constituency method takes it.
struct TrainingSet {
  CoarseGrammar coarse;
  Lexicon lexicon;
  EntryBackoff backoff;
  std::vector<BinaryTree> trees;
  std::vector<int> token_starts;  // indexed by tree
  std::vector<int> entries;       // indexed by token

  static TrainingSet from(gsl::span<const Sentence> sentences, Branching branching, const Monitor& monitor);

  int entry(int tree, int token) const { return entries[token_starts[tree] + token]; }
  int token_count() const { return size_of(entries); }

  // A grammar with one member and no pruning pass after the coarse grammar's.
  Grammar grammar_with(LatentGrammar member) const;
};

// All that a method is given to train one member.
struct Training {
  const TrainingSet& data;
  const HeadRules& head_rules;
  const Monitor& monitor;
  uint64_t seed;
  int threads;
  Checkpoint& checkpoint;
  // The F1 of a grammar on held-out trees. Empty if there are none.
  std::function<double(const Grammar&)> dev_score;
};

}  // namespace graft::core
