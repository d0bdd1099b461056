#pragma once

#include "base/archive.h"
#include "base/monitor.h"
#include "learn/guide/backprop.h"

namespace graft::core {

// Trains a guide by Adam, one epoch at a time, with a rate that rises briefly and then falls to nothing.
class GuideLearner {
 public:
  GuideLearner(const GuideExamples& data, const Skeleton& skeleton, int size, int epochs, uint64_t seed,
               int threads);

  bool is_done() const { return epoch_ == epochs_; }
  void run_epoch(const Monitor& monitor);
  // Without its margin.
  Guide compile() const;

  void transfer(Archive& archive);

 private:
  struct Parameters {
    explicit Parameters(size_t size) : values(size), gradient(size), mean(size), square(size) {}
    void step(size_t first, size_t count, float rate, float keep) {
      take_step({&values[first], &gradient[first], &mean[first], &square[first], count, rate, keep});
    }

    std::vector<float> values;
    std::vector<float> gradient;
    std::vector<float> mean;
    std::vector<float> square;
  };
  using Batch = std::vector<const GuideExamples::Example*>;

  void randomise();
  std::vector<Batch> make_batches();
  void learn_from(const Batch& batch, double progress);

  const GuideExamples& data_;
  GuideLayout layout_;
  int epochs_;
  Backprop backprop_;
  std::vector<std::pair<int, int>> uses_;  // each feature of the batch, with its row

  Random random_;
  Parameters weights_;
  Parameters embeddings_;
  int epoch_ = 0;
  int steps_ = 0;
};

}  // namespace graft::core
