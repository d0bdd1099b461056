#include "nn/layers/linear.h"

#include <cmath>
#include <functional>

#include "nn/kernels.h"

namespace graft::core {

Linear::Linear(ParameterSource& source, const std::string& name, int inputs, int outputs)
    : inputs_(inputs),
      outputs_(padded(outputs)),
      weight_(source.get(name + ".weight", {outputs_ / kMaxLanes, inputs, kMaxLanes}, 1 / std::sqrt(inputs))),
      bias_(source.get(name + ".bias", {outputs_}, 0)) {}

void Linear::forward(const float* x, int rows, Matrix& y) const {
  y.resize(rows, outputs_);
  for (int row = 0; row < rows; ++row) std::copy_n(bias_.values, outputs_, y[row]);
  gemm({x, inputs_, weight_.values, y[0], outputs_, kMaxLanes, rows, inputs_, outputs_});
}

// dW += transpose(x) dy,   db += the sum of the rows of dy,   dx += dy transpose(W)
void Linear::backward(const float* x, const Matrix& y_gradient, float* x_gradient, Scratch& scratch) const {
  add_weight_gradient(x, y_gradient, scratch);
  transpose_weights(scratch);
  add_input_gradient(y_gradient[0], y_gradient.rows, scratch, x_gradient);
}

void Linear::add_weight_gradient(const float* x, const Matrix& y_gradient, Scratch& scratch) const {
  const int rows = y_gradient.rows;
  Matrix& transposed = scratch.transposed_inputs;
  transposed.resize(inputs_, padded(rows) + kMaxLanes);  // a power of two would alias in the cache
  for (int first = 0; first < rows; first += kMaxLanes) {
    const int last = std::min(first + kMaxLanes, rows);
    for (int input = 0; input < inputs_; ++input) {
      float* column = transposed[input];
      for (ptrdiff_t row = first; row < last; ++row) column[row] = x[row * inputs_ + input];
    }
  }
  grow(scratch.panels, static_cast<size_t>(rows) * outputs_);
  float* bias = bias_.gradient;
  for (int row = 0; row < rows; ++row) {
    const float* values = y_gradient[row];
    for (ptrdiff_t column = 0; column < outputs_; column += kMaxLanes)
      std::copy_n(values + column, kMaxLanes, &scratch.panels[column * rows + row * kMaxLanes]);
    std::transform(bias, bias + outputs_, values, bias, std::plus());
  }
  gemm({transposed[0], transposed.columns, scratch.panels.data(), weight_.gradient, kMaxLanes,
        inputs_ * kMaxLanes, inputs_, rows, outputs_});
}

void Linear::transpose_weights(Scratch& scratch) const {
  grow(scratch.panels, static_cast<size_t>(inputs_) * outputs_);
  for (ptrdiff_t output = 0; output < outputs_; output += kMaxLanes) {
    for (ptrdiff_t input = 0; input < inputs_; input += kMaxLanes) {
      const float* from = weight_.values + output * inputs_ + input * kMaxLanes;
      float* to = &scratch.panels[input * outputs_ + output * kMaxLanes];
      for (int i = 0; i < kMaxLanes; ++i) {
        for (int j = 0; j < kMaxLanes; ++j) to[i * kMaxLanes + j] = from[j * kMaxLanes + i];
      }
    }
  }
}

void Linear::add_input_gradient(const float* y_gradient, int rows, const Scratch& scratch,
                                float* x_gradient) const {
  gemm(
      {y_gradient, outputs_, scratch.panels.data(), x_gradient, inputs_, kMaxLanes, rows, outputs_, inputs_});
}

}  // namespace graft::core
