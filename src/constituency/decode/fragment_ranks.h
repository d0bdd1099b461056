#pragma once

#include <map>
#include <mutex>

#include "constituency/decode/steps.h"

namespace graft::core {

// Each elementary tree's place among those of its root, from 1 for the most frequent. Equally frequent ones
// share a place (Bod 2000, section 2.2).
class FragmentRanks {
 public:
  FragmentRanks(const CoarseGrammar& coarse, const Lexicon& lexicon, const LatentGrammar& grammar);

  // The rank of the rule, word or fragment that a move draws.
  int rank(const ChartInput& input, const Move& move) const;

 private:
  float word_weight(const LatentGrammar& grammar, int entry, int subsymbol) const {
    return static_cast<float>(entry_counts_[entry]) *
           grammar.emissions[grammar.layout.entry_starts[entry] + subsymbol];
  }

  std::vector<double> entry_counts_;
  // The distinct weights of each subsymbol of each symbol, from the highest.
  std::vector<std::vector<float>> weights_;
};

// Ranks take a sort of the whole grammar, which few callers need, so they are made on first use.
class RankCache {
 public:
  explicit RankCache(const Lexicon& lexicon) : lexicon_(lexicon) {}

  const FragmentRanks& ranks_of(const ChartInput& input) const {
    const std::lock_guard lock(mutex_);
    return ranks_.try_emplace(&input.grammar, input.coarse, lexicon_, input.grammar).first->second;
  }

 private:
  const Lexicon& lexicon_;
  mutable std::mutex mutex_;
  mutable std::map<const LatentGrammar*, FragmentRanks> ranks_;
};

}  // namespace graft::core
