#pragma once

#include "nn/encoders/bilstm/bilstm.h"
#include "nn/encoders/bilstm/feature_vocabulary.h"
#include "nn/learners.h"

namespace graft::core {

// Trains a `BiLstmEncoder`. Its embeddings are floats until it is compiled.
class BiLstmLearner : public EncoderLearner {
 public:
  BiLstmLearner(gsl::span<const Sentence* const> sentences, int size, Random& random, int threads);

  int output_size() const override { return bilstm_.output_size(); }
  void initialise_inputs() override;
  const Matrix& forward(gsl::span<const int> batch, const Sequences& sequences, float dropout) override;
  Matrix& output_gradient() override { return tape_.gradients.back(); }
  void backward(const Sequences& sequences) override;
  void step(float rate, float keep) override;
  std::shared_ptr<const Component> compile() const override;
  void transfer(Archive& archive) override { archive(weights_, embeddings_); }

  LearnedParameters& weights() { return weights_; }

 private:
  int size_;
  Random& random_;
  int threads_;
  FeatureVocabulary vocabulary_;
  LearnedParameters weights_;
  BiLstm bilstm_;
  LearnedParameters embeddings_;  // apart from the weights, as a step moves only the rows that it used
  BiLstm::Tape tape_;
  std::vector<std::pair<int, int>> uses_;  // each feature of the batch, with its row
};

}  // namespace graft::core
