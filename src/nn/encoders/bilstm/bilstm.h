#pragma once

#include <array>

#include "base/monitor.h"
#include "nn/layers/dropout.h"
#include "nn/layers/lstm.h"

namespace graft::core {

// Two layers of LSTMs that read in both directions. A row of the output has the leftward hidden state and
// then the rightward one, so the two states that have read up to a gap between words lie side by side.
class BiLstm {
 public:
  static constexpr int kDepth = 2;

  // Buffers for inference, which keeps only the current layer and the one below it.
  struct Workspace {
    Matrix below;
    Lstm::Workspace lstm;
  };

  // What training keeps from the forward pass for the backward one.
  struct Tape {
    std::array<Matrix, kDepth + 1> values;     // the input of each layer, and then the output
    std::array<Matrix, kDepth + 1> gradients;  // the gradients of `values`
    std::array<Dropout, kDepth + 1> dropouts;
    std::array<std::array<Lstm::Tape, 2>, kDepth> lstms;
    std::array<Matrix, 2> direction_gradients;
  };

  // `size` is that of the input, and of each direction's hidden state.
  BiLstm(ParameterSource& source, int size);

  int output_size() const { return 2 * size_; }

  // Replaces the input in `values` with the output.
  void forward(const Sequences& sequences, Matrix& values, Workspace& workspace,
               const Monitor& monitor) const;

  // Takes the first of `tape.values` and sets the rest. `dropout` is the share of each that is left out.
  void forward(const Sequences& sequences, Tape& tape, float dropout, Random& random, int threads) const;
  // Takes the last of `tape.gradients`, sets the rest, and adds to the gradients of the weights.
  void backward(const Sequences& sequences, Tape& tape, int threads) const;

 private:
  int size_;
  std::vector<std::array<Lstm, 2>> layers_;
};

}  // namespace graft::core
