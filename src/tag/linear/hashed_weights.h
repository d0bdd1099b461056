#pragma once

#include <bit>
#include <cstdint>
#include <gsl/span>
#include <vector>

#include "base/string_table.h"
#include "base/table.h"

namespace graft::core {

using FeatureList = std::vector<uint64_t>;

// A linear model with no list of its features. A feature's hash is the place of its weight, or of its weights
// for consecutive classes. The table has a power of two of such places, and room after them.
class HashedWeights {
 public:
  static constexpr int kMostClasses = 1024;  // part of the model file's format

  explicit HashedWeights(gsl::span<const float> table)
      : table_(table.data()), mask_(table.size() - kMostClasses - 1) {}

  static bool fits(size_t size) { return size > kMostClasses && std::has_single_bit(size - kMostClasses); }

  size_t place(uint64_t feature) const { return feature & mask_; }
  float score(const FeatureList& features) const {
    float sum = 0;
    for (const uint64_t feature : features) sum += table_[place(feature)];
    return sum;
  }
  void score_classes(const FeatureList& features, std::vector<float>& scores) const {
    std::ranges::fill(scores, 0);
    for (const uint64_t feature : features) {
      const float* row = table_ + place(feature);
      for (size_t each = 0; each < scores.size(); ++each) scores[each] += row[each];
    }
  }

 private:
  const float* table_;
  size_t mask_;
};

inline constexpr float kLargestHashedWeight = 1e6F;

// Checks on what a model file has: a table of such weights, and the names of the classes that they score.
void validate_hashed_weights(const Table<float>& weights);
void validate_class_names(const StringTable& names);

}  // namespace graft::core
