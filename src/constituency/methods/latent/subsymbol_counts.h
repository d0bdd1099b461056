#pragma once

#include <vector>

#include "base/random.h"
#include "constituency/grammar/latent_grammar.h"
#include "constituency/methods/common/training_set.h"

namespace graft::core {

// A value for each subsymbol of each symbol.
template <class T>
using BySubsymbol = std::vector<std::vector<T>>;

// Expected counts of refined rules and words, laid out as a `LatentGrammar`'s weights are.
struct SubsymbolCounts {
  SubsymbolLayout layout;
  std::vector<float> rules;
  std::vector<float> entries;

  explicit SubsymbolCounts(SubsymbolLayout shape)
      : layout(std::move(shape)), rules(layout.weight_count()), entries(layout.emission_count()) {}

  BySubsymbol<double> subsymbol_totals(const TrainingSet& data) const;
  void transfer(Archive& archive, const TrainingSet& data);
};

// Makes each subsymbol of every symbol but the root into `ways` consecutive subsymbols, which differ by up to
// `noise`.
SubsymbolCounts split_subsymbols(const TrainingSet& data, const SubsymbolCounts& counts, float noise,
                                 Random& random, int ways = 2);

// Sums the counts of the subsymbols that `groups` gives one number, which runs from 0 for each symbol.
SubsymbolCounts merge_subsymbols(const TrainingSet& data, const SubsymbolCounts& counts,
                                 const BySubsymbol<int>& groups);

inline constexpr float kLeastPairCount = 1e-3F;
inline constexpr int kIterationsBetweenDrops = 5;

// Drops each rule's pairs of child subsymbols whose count is below `least`.
SubsymbolCounts drop_rare_pairs(const TrainingSet& data, const SubsymbolCounts& counts, float least);

}  // namespace graft::core
