#pragma once

#include "base/random.h"
#include "guide/network.h"
#include "learn/guide/examples.h"

namespace graft::core {

// The gradient of a guide's loss on a batch: a logistic loss on whether each span is in the tree, and a
// softmax loss on the two labels of each that is.
class Backprop {
 public:
  using Batch = gsl::span<const GuideExamples::Example* const>;

  Backprop(const GuideLayout& layout, int first_tag, int threads)
      : layout_(layout), first_tag_(first_tag), threads_(threads) {}

  // The words' vectors, as zeros for the caller to fill. The longest sentence must come first.
  Rows& start(Batch batch);
  // Adds to `gradient` and gives the loss. `dropout` is the share of each layer's inputs that is left out.
  double run(const float* weights, float dropout, Random& random, float* gradient);
  const Rows& word_gradients() const { return gradients_[0]; }

 private:
  // Room for one thread's part of a backward pass through layers.
  struct Scratch {
    Rows transposed_inputs;
    AlignedVector<float> panels;
    Rows step;
    Rows states;
    Rows memory;
    Rows inputs;
  };

  void drop_out(int depth, float share, Random& random);
  double add_existence_loss(int sentence);
  double add_label_loss();
  SpanTerms<float> span_gradient(int fence, int width);
  void run_lstm(int depth, int direction);
  void add_weight_gradient(const Layer& layer, const float* inputs, const Rows& output_gradient,
                           Scratch& scratch) const;
  // `add_input_gradient` needs this of its layer first.
  void transpose_weights(const Layer& layer, Scratch& scratch) const;
  static void add_input_gradient(const Layer& layer, const float* output_gradient, int count,
                                 const Scratch& scratch, float* input_gradient);

  const GuideLayout& layout_;
  int first_tag_;
  int threads_;
  Batch batch_;
  const float* weights_ = nullptr;
  float* gradient_ = nullptr;

  Network network_;
  std::array<Rows, GuideLayout::kDepth + 1> masks_;
  std::array<Rows, GuideLayout::kDepth + 1> gradients_;  // of the network's inputs
  Rows fence_gradients_;
  Rows hidden_;
  Rows labels_;
  std::vector<float> logits_;
  std::vector<char> is_gold_;
  std::array<Scratch, 2> scratch_;
};

}  // namespace graft::core
