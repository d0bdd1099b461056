#pragma once

#include "nn/layers/linear.h"
#include "nn/sequences.h"

namespace graft::core {

// One direction of one layer of long short-term memory, over a batch of sequences. Its output is one half of
// each row of a matrix that it shares with the other direction: the first half if it reads leftward.
class Lstm {
 public:
  enum class Direction { leftward, rightward };

  // Buffers for a forward pass, for one thread.
  struct Workspace {
    Matrix gates;  // indexed by row
    // These have a row for each sequence, and hold only the current step.
    Matrix hidden;
    Matrix cell;
    Matrix recurrent;

    size_t bytes() const { return bytes_held(gates.values, hidden.values, cell.values, recurrent.values); }
  };

  // What a forward pass keeps, by row, when a backward pass is to follow, and that pass's own buffers.
  struct Tape {
    Workspace workspace;
    Matrix previous_hidden;
    Matrix previous_cell;
    Matrix cell;
    Matrix step_gradient;
    Linear::Scratch scratch;
  };

  Lstm(ParameterSource& source, const std::string& name, int inputs, int size, Direction direction);

  // `y` must already have a row for each of `x`.
  void forward(const Matrix& x, const Sequences& sequences, Matrix& y, Workspace& workspace) const;
  void forward(const Matrix& x, const Sequences& sequences, Matrix& y, Tape& tape) const;

  // Given the gradient of y, adds to the gradients of the weights, and sets that of x. It uses up the tape.
  void backward(const Matrix& x, const Sequences& sequences, const Matrix& y_gradient, Tape& tape,
                Matrix& x_gradient) const;

 private:
  static constexpr int kGates = 4;

  void run(const Matrix& x, const Sequences& sequences, Matrix& y, Workspace& workspace, Tape* tape) const;
  int row_at(const Sequences& sequences, int sequence, int step) const;
  int first_column() const { return direction_ == Direction::leftward ? 0 : size_; }

  int size_;
  Direction direction_;
  Linear input_;
  Linear recurrent_;
};

}  // namespace graft::core
