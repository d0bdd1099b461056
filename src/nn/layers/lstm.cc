#include "nn/layers/lstm.h"

#include <functional>

#include "nn/kernels.h"
#include "platform/float_mode.h"

namespace graft::core {

Lstm::Lstm(ParameterSource& source, const std::string& name, int inputs, int size, Direction direction)
    : size_(size),
      direction_(direction),
      input_(source, name + ".input", inputs, kGates * size),
      recurrent_(source, name + ".recurrent", size, kGates * size) {}

void Lstm::forward(const Matrix& x, const Sequences& sequences, Matrix& y, Workspace& workspace) const {
  run(x, sequences, y, workspace, nullptr);
}

void Lstm::forward(const Matrix& x, const Sequences& sequences, Matrix& y, Tape& tape) const {
  for (Matrix* kept : {&tape.previous_hidden, &tape.previous_cell, &tape.cell}) kept->resize(x.rows, size_);
  run(x, sequences, y, tape.workspace, &tape);
}

int Lstm::row_at(const Sequences& sequences, int sequence, int step) const {
  return sequences.first_row(sequence) +
         (direction_ == Direction::rightward ? step : sequences.rows(sequence) - 1 - step);
}

// gates(t) = input(x(t)) + recurrent(hidden(t - 1)). The first term is one product for the whole batch, and
// the second is one product for each step.
void Lstm::run(const Matrix& x, const Sequences& sequences, Matrix& y, Workspace& workspace,
               Tape* tape) const {
  const FlushDenormals flush;
  input_.forward(x[0], x.rows, workspace.gates);
  workspace.hidden.assign_zeros(sequences.count(), size_);
  workspace.cell.assign_zeros(sequences.count(), size_);
  for (int step = 0; step < sequences.rows(0); ++step) {
    const int running = sequences.running_at(step);
    recurrent_.forward(workspace.hidden[0], running, workspace.recurrent);
    for (int sequence = 0; sequence < running; ++sequence) {
      const int row = row_at(sequences, sequence, step);
      float* hidden = workspace.hidden[sequence];
      float* cell = workspace.cell[sequence];
      if (tape != nullptr) {
        std::copy_n(hidden, size_, tape->previous_hidden[row]);
        std::copy_n(cell, size_, tape->previous_cell[row]);
      }
      lstm_forward({size_, workspace.gates[row], cell, cell}, workspace.recurrent[sequence], hidden);
      if (tape != nullptr) std::copy_n(cell, size_, tape->cell[row]);
      std::copy_n(hidden, size_, y[row] + first_column());
    }
  }
}

// Backpropagation through time. Each row of the gates is replaced by its gradient, from the last step to the
// first, and the weights' gradients are then one product each.
void Lstm::backward(const Matrix& x, const Sequences& sequences, const Matrix& y_gradient, Tape& tape,
                    Matrix& x_gradient) const {
  const FlushDenormals flush;
  Matrix& gates = tape.workspace.gates;
  Matrix& hidden_gradient = tape.workspace.hidden;
  Matrix& cell_gradient = tape.workspace.cell;
  hidden_gradient.assign_zeros(sequences.count(), size_);
  cell_gradient.assign_zeros(sequences.count(), size_);
  tape.step_gradient.resize(sequences.count(), gates.columns);
  recurrent_.transpose_weights(tape.scratch);
  for (int step = sequences.rows(0) - 1; step >= 0; --step) {
    const int running = sequences.running_at(step);
    for (int sequence = 0; sequence < running; ++sequence) {
      const int row = row_at(sequences, sequence, step);
      float* hidden = hidden_gradient[sequence];
      std::transform(hidden, hidden + size_, y_gradient[row] + first_column(), hidden, std::plus());
      lstm_backward({size_, gates[row], tape.previous_cell[row], tape.cell[row]}, hidden,
                    cell_gradient[sequence]);
      std::copy_n(gates[row], gates.columns, tape.step_gradient[sequence]);
      std::fill_n(hidden, size_, 0);
    }
    recurrent_.add_input_gradient(tape.step_gradient[0], running, tape.scratch, hidden_gradient[0]);
  }
  recurrent_.add_weight_gradient(tape.previous_hidden[0], gates, tape.scratch);
  x_gradient.assign_zeros(x.rows, x.columns);
  input_.backward(x[0], gates, x_gradient[0], tape.scratch);
}

}  // namespace graft::core
