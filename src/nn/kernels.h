#pragma once

#include <cstddef>

// The vector arithmetic of the layers and the optimiser. Sizes are multiples of `kMaxLanes`, and nothing need
// be aligned.
namespace graft::core {

// The operands of a general matrix multiplication, C += A B. A is stored by rows. B is in panels of
// `kMaxLanes` columns, each stored by rows, which is the order in which the product reads it. The strides let
// C be either. Each sum runs over the depth in order, so a row of C does not depend on the other rows of A.
struct Gemm {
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
void gemm(const Gemm& operands);

// One step of an LSTM, where i, f, o and g are the input, forget, output and candidate gates:
//   cell = sigmoid(f) previous_cell + sigmoid(i) tanh(g),   hidden = sigmoid(o) tanh(cell)
// `gates` has the four in that order. `cell` may be the same array as `previous_cell`.
struct LstmStep {
  int size;
  float* gates;
  const float* previous_cell;
  float* cell;
};
// Adds `recurrent` to the gates, applies their activations in place, and sets the cell state and `hidden`.
void lstm_forward(const LstmStep& step, const float* recurrent, float* hidden);
// Replaces the gates with the gradient of their inputs. `cell_gradient` comes in as that of this step's
// cell state, and leaves as that of the previous one.
void lstm_backward(const LstmStep& step, const float* hidden_gradient, float* cell_gradient);

// hidden(span) = ReLU(begin + end + width), and logit(span) = dot(hidden(span), logit).
template <class Float>
struct SpanTerms {
  Float* begin;
  Float* end;
  Float* width;
  Float* logit;  // the weights that turn the hidden vector into the span's logit
};
// Adds `scale` times the logits of `count` spans of one width. Each one's begin and end are `stride` after
// the last's.
void add_span_logits(const SpanTerms<const float>& first, int size, int stride, int count, float scale,
                     float* logits);
void add_span_gradient(const SpanTerms<const float>& span, int size, float logit_gradient,
                       const SpanTerms<float>& gradient);

// One step of Adam (Kingma and Ba 2015) with decoupled weight decay. The step also clears the gradient.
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
void adam_step(const AdamStep& step);

}  // namespace graft::core
