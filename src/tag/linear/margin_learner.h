#pragma once

#include "base/archive.h"
#include "tag/linear/hashed_weights.h"

namespace graft::core {

// Online large-margin learning with averaging: the passive-aggressive algorithm (Crammer et al. 2006).
class MarginLearner {
 public:
  // Has about that many places for features.
  explicit MarginLearner(size_t places);

  HashedWeights weights() const { return HashedWeights(current_); }

  // Notes features of the right answer, or with a sign of -1 of the predicted one.
  void note(const FeatureList& features, float sign, int answer = 0);
  // Ends an example with the least change that puts the right answer ahead by `loss`.
  void update(float loss);
  // A whole example, for a choice among `classes`. Gives the prediction.
  int learn_class(const FeatureList& features, int classes, int right);

  std::vector<float> average() const;
  void transfer(Archive& archive) { archive(current_, weighted_changes_, examples_); }

 private:
  std::vector<float> current_;
  std::vector<double> weighted_changes_;  // each times the examples before it
  double examples_ = 0;
  std::vector<std::pair<size_t, float>> difference_;
  std::vector<float> scores_;
};

}  // namespace graft::core
