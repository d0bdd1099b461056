#pragma once

#include <cstddef>

// The vector arithmetic of a guide. Sizes are multiples of `kMaxLanes`, and nothing need be aligned.
namespace graft::core {

// C += A B. A is by rows. B is in panels, as a `Layer` is. C's strides let it be either.
struct Product {
  const float* a;
  int a_stride;
  const float* b;
  float* c;
  int c_row_stride;
  int c_panel_stride;
  int rows;
  int depth;
  int columns;
};
void multiply(const Product& product);

// One LSTM cell at one word. `gates` has the input, forget, output and candidate gates in turn.
struct Cell {
  int size;
  float* gates;
  const float* memory_before;
  float* memory;
};
// Adds `recurrent` to the gates, squashes them in place, and sets the memory and `state`.
void step_forward(const Cell& cell, const float* recurrent, float* state);
// Turns the gates into the gradient of their sums. `memory_gradient` passes from this word to the one before.
void step_backward(const Cell& cell, const float* state_gradient, float* memory_gradient);

// A span's hidden vector is the positive part of the sum of three terms.
template <class Float>
struct SpanTerms {
  Float* begin;
  Float* end;
  Float* width;
  Float* existence;  // the weights that make it a logit
};
// Adds `scale` times the logits of `count` spans of one width. Each one's begin and end are `stride` after
// the last's.
void add_span_logits(const SpanTerms<const float>& first, int size, int stride, int count, float scale,
                     float* logits);
void add_span_gradient(const SpanTerms<const float>& span, int size, float logit_gradient,
                       const SpanTerms<float>& gradient);

// Adam (Kingma and Ba 2015). It also clears the gradient.
struct AdamStep {
  static constexpr float kMeanDecay = 0.9F;
  static constexpr float kSquareDecay = 0.98F;

  float* weights;
  float* gradient;
  float* mean;
  float* square;
  size_t size;
  float rate;  // with the correction for the moments' bias
  float keep;  // what weight decay leaves
};
void take_step(const AdamStep& step);

}  // namespace graft::core
