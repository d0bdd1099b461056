#pragma once

#include <vector>

#include "base/random.h"
#include "grammar/refinement.h"
#include "learn/common/training_set.h"

namespace graft::core {

// A value for each state of each symbol.
template <class T>
using ByState = std::vector<std::vector<T>>;

// Expected counts of refined rules and words, laid out as a `Refinement`'s weights are.
struct StateCounts {
  StateLayout layout;
  std::vector<float> rules;
  std::vector<float> entries;

  explicit StateCounts(StateLayout shape)
      : layout(std::move(shape)), rules(layout.weight_count()), entries(layout.emission_count()) {}

  ByState<double> state_totals(const TrainingSet& data) const;
  void transfer(Archive& archive, const TrainingSet& data);
};

// Makes each state of every symbol but the root into `ways` consecutive states, which differ by up to
// `noise`.
StateCounts split_states(const TrainingSet& data, const StateCounts& counts, float noise, Random& random,
                         int ways = 2);

// Sums the counts of the states that `groups` gives one number, which runs from 0 for each symbol.
StateCounts merge_states(const TrainingSet& data, const StateCounts& counts, const ByState<int>& groups);

inline constexpr float kLeastPairCount = 1e-3F;
inline constexpr int kIterationsBetweenDrops = 5;

// Drops each rule's pairs of child states whose count is below `least`.
StateCounts drop_rare_pairs(const TrainingSet& data, const StateCounts& counts, float least);

}  // namespace graft::core
