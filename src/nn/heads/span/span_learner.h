#pragma once

#include <array>

#include "nn/heads/span/span_layers.h"
#include "nn/learners.h"

namespace graft::core {

// A span that is a node of a training tree.
struct GoldSpan {
  // The right label among the rivals from `first` up to `end`.
  struct Choice {
    uint16_t first;
    uint16_t end;
    uint16_t gold;
  };

  SpanScores::Span span;
  std::array<Choice, 2> choices;  // their ranges are in order and do not overlap
};

// Trains a `SpanHead`. Its loss is logistic on whether each span is in the tree, plus softmax cross-entropy
// on each choice of label of each span that is.
class SpanLearner : public HeadLearner {
 public:
  // `gold` has the spans of each training sentence.
  SpanLearner(std::vector<std::vector<GoldSpan>> gold, int inputs, int label_count, Random& random);

  double learn(gsl::span<const int> batch, const Sequences& sequences, const Matrix& encoded,
               Matrix& encoded_gradient) override;
  void step(float rate, float keep) override { weights_.step(rate, keep); }
  std::shared_ptr<const Component> compile() const override;
  void transfer(Archive& archive) override { archive(weights_); }

  LearnedParameters& weights() { return weights_; }

 private:
  double learn_labels(gsl::span<const int> batch, const Sequences& sequences);
  double learn_logits(gsl::span<const GoldSpan> gold, int first_gap, int length);
  SpanTerms<float> term_gradients(int begin, int width);

  std::vector<std::vector<GoldSpan>> gold_;
  LearnedParameters weights_;
  SpanLayers layers_;

  // Buffers for the current batch.
  Matrix gaps_;
  Matrix gap_gradients_;
  Matrix hidden_;
  Matrix hidden_gradients_;
  Matrix labels_;
  std::vector<float> logits_;
  std::vector<char> is_gold_;
  Linear::Scratch scratch_;
};

}  // namespace graft::core
