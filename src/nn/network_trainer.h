#pragma once

#include "base/random.h"
#include "component/checkpoint.h"
#include "nn/learners.h"

namespace graft::core {

// Trains an encoder and its heads together by Adam, on the sum of the heads' losses. The rate rises briefly
// and then falls linearly to nothing.
class NetworkTrainer {
 public:
  // The learners were made from `sentences` and `random`. They and `random` must outlive the trainer.
  NetworkTrainer(gsl::span<const Sentence* const> sentences, EncoderLearner& encoder,
                 std::vector<HeadLearner*> heads, int epochs, Random& random);

  // Runs the epochs that the checkpoint does not already have. Gives the encoder, and then the heads. Its
  // progress calls the network `name`.
  Components train(const char* name, Checkpoint& checkpoint, const Monitor& monitor);

 private:
  std::vector<std::vector<int>> make_batches();
  void learn_from(gsl::span<const int> batch, double progress);

  std::vector<int> lengths_;  // indexed by sentence
  EncoderLearner& encoder_;
  std::vector<HeadLearner*> heads_;
  int epochs_;
  Random& random_;
  int epoch_ = 0;
  int steps_ = 0;
};

}  // namespace graft::core
