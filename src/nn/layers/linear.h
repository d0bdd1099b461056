#pragma once

#include "base/matrix.h"
#include "nn/parameters.h"

namespace graft::core {

// The affine map y = x W + b, applied to each row x. W is stored in the panels that `gemm` reads, so its
// shape is (outputs / kMaxLanes, inputs, kMaxLanes).
class Linear {
 public:
  // Buffers for the backward pass, for one thread.
  struct Scratch {
    Matrix transposed_inputs;
    AlignedVector<float> panels;
  };

  // `outputs` is rounded up to a multiple of `kMaxLanes`. Training needs `inputs` to be one too.
  Linear(ParameterSource& source, const std::string& name, int inputs, int outputs);

  int inputs() const { return inputs_; }
  int outputs() const { return outputs_; }

  // `x` has `rows` rows, one after another.
  void forward(const float* x, int rows, Matrix& y) const;

  // Given the gradient of y, adds to those of W and b, and to `x_gradient`.
  void backward(const float* x, const Matrix& y_gradient, float* x_gradient, Scratch& scratch) const;

  // The three parts of `backward`. A recurrent layer transposes once, and then passes back at every step.
  void add_weight_gradient(const float* x, const Matrix& y_gradient, Scratch& scratch) const;
  void transpose_weights(Scratch& scratch) const;
  void add_input_gradient(const float* y_gradient, int rows, const Scratch& scratch, float* x_gradient) const;

 private:
  int inputs_;
  int outputs_;
  Parameter weight_;
  Parameter bias_;
};

}  // namespace graft::core
