#pragma once

#include "base/archive.h"
#include "tag/linear/hashed_weights.h"

namespace graft::core {

// Online large-margin learning with averaging: the passive-aggressive algorithm (Crammer et al. 2006).
class MarginLearner {
 public:
  // The weight table gets `places` rounded up to a power of two.
  explicit MarginLearner(size_t places);

  HashedWeights weights() const { return HashedWeights(current_); }

  // Adds the features of the gold answer to this example's update, or with a sign of -1 those of its rival.
  void note(const FeatureList& features, float sign, int answer = 0);
  // Ends an example with the least change of weights that puts the gold answer ahead by `loss`:
  //   w += max(0, loss - w . d) / |d|^2 * d, where d = gold features - rival features
  void update(float loss);
  // Learns from one choice among `classes`, and returns the class that was predicted before the update.
  int learn_class(const FeatureList& features, int classes, int right);

  std::vector<float> average() const;
  void transfer(Archive& archive) { archive(current_, weighted_changes_, examples_); }

 private:
  std::vector<float> current_;
  std::vector<double> weighted_changes_;  // the sum of each change times the examples before it
  double examples_ = 0;
  std::vector<std::pair<size_t, float>> difference_;
  std::vector<float> scores_;
};

}  // namespace graft::core
