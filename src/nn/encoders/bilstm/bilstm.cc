#include "nn/encoders/bilstm/bilstm.h"

#include "base/parallel.h"

namespace graft::core {

BiLstm::BiLstm(ParameterSource& source, int size) : size_(size) {
  for (int depth = 0; depth < kDepth; ++depth) {
    const int inputs = depth == 0 ? size : output_size();
    layers_.push_back(
        {Lstm(source, fmt::format("lstm.{}.leftward", depth), inputs, size, Lstm::Direction::leftward),
         Lstm(source, fmt::format("lstm.{}.rightward", depth), inputs, size, Lstm::Direction::rightward)});
  }
}

void BiLstm::forward(const Sequences& sequences, Matrix& values, Workspace& workspace,
                     const Monitor& monitor) const {
  for (const std::array<Lstm, 2>& layer : layers_) {
    monitor.check_cancelled();
    std::swap(values, workspace.below);
    values.resize(sequences.total_rows(), output_size());
    for (const Lstm& lstm : layer) lstm.forward(workspace.below, sequences, values, workspace.lstm);
  }
}

void BiLstm::forward(const Sequences& sequences, Tape& tape, float dropout, Random& random,
                     int threads) const {
  for (int depth = 0; depth < kDepth; ++depth) {
    tape.dropouts[depth].forward(dropout, random, tape.values[depth]);
    tape.values[depth + 1].resize(sequences.total_rows(), output_size());
    parallel_for(threads, 2, [&](int direction, int) {
      layers_[depth][direction].forward(tape.values[depth], sequences, tape.values[depth + 1],
                                        tape.lstms[depth][direction]);
    });
  }
  tape.dropouts[kDepth].forward(dropout, random, tape.values[kDepth]);
}

void BiLstm::backward(const Sequences& sequences, Tape& tape, int threads) const {
  for (int depth = kDepth - 1; depth >= 0; --depth) {
    tape.dropouts[depth + 1].backward(tape.gradients[depth + 1]);
    parallel_for(threads, 2, [&](int direction, int) {
      layers_[depth][direction].backward(tape.values[depth], sequences, tape.gradients[depth + 1],
                                         tape.lstms[depth][direction], tape.direction_gradients[direction]);
    });
    const auto& [leftward, rightward] = tape.direction_gradients;
    tape.gradients[depth].resize(leftward.rows, leftward.columns);
    std::transform(leftward[0], leftward[leftward.rows], rightward[0], tape.gradients[depth][0], std::plus());
  }
  tape.dropouts[0].backward(tape.gradients[0]);
}

}  // namespace graft::core
