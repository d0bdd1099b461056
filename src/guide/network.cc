#include "guide/network.h"

#include "base/float_mode.h"
#include "base/parallel.h"

namespace graft::core {
namespace {

void run_lstm(Network& network, const GuideLayout& layout, const float* weights, int depth, int direction) {
  const FlushDenormals flush;
  const int size = layout.size;
  const GuideLayout::Lstm& layers = layout.lstms[depth][direction];
  const Rows& inputs = network.inputs[depth];
  Network::Lstm& lstm = network.lstms[depth][direction];
  apply(layers.input, weights, inputs[0], inputs.count, lstm.gates);
  lstm.memory.resize(inputs.count, size);
  lstm.states_before.resize(inputs.count, size);
  lstm.states.reset(network.sentence_count(), size);
  lstm.zeros.reset(1, size);
  for (int step = 0; step < network.row_count(0); ++step) {
    const int active = network.active(step);
    apply(layers.recurrent, weights, lstm.states[0], active, lstm.recurrent);
    for (int sentence = 0; sentence < active; ++sentence) {
      const int row = network.row_at(sentence, step, direction);
      std::copy_n(lstm.states[sentence], size, lstm.states_before[row]);
      step_forward(network.cell_at(depth, direction, sentence, step), lstm.recurrent[sentence],
                   lstm.states[sentence]);
      std::copy_n(lstm.states[sentence], size, network.inputs[depth + 1][row] + direction * size);
    }
  }
}

}  // namespace

void apply(const Layer& layer, const float* weights, const float* inputs, int count, Rows& outputs) {
  outputs.resize(count, layer.outputs);
  for (int row = 0; row < count; ++row) std::copy_n(weights + layer.bias(), layer.outputs, outputs[row]);
  multiply({inputs, layer.inputs, weights + layer.start, outputs[0], layer.outputs, kMaxLanes, count,
            layer.inputs, layer.outputs});
}

void Network::start(const GuideLayout& layout, gsl::span<const int> lengths) {
  starts.assign(1, 0);
  for (const int length : lengths) starts.push_back(starts.back() + length + 2);
  inputs[0].reset(starts.back(), layout.size);
}

void Network::run(const GuideLayout& layout, const float* weights, int threads,
                  const std::function<void(int depth)>& before_use) {
  for (int depth = 0; depth < GuideLayout::kDepth; ++depth) {
    if (before_use) before_use(depth);
    inputs[depth + 1].resize(starts.back(), 2 * layout.size);
    parallel_for(threads, 2, [&](int direction, int) { run_lstm(*this, layout, weights, depth, direction); });
  }
  if (before_use) before_use(GuideLayout::kDepth);
  apply(layout.fence, weights, inputs.back()[0] + layout.size, starts.back() - 1, fences);
}

int Network::active(int step) const {
  int count = sentence_count();
  while (row_count(count - 1) <= step) --count;
  return count;
}

Cell Network::cell_at(int depth, int direction, int sentence, int step) {
  Lstm& lstm = lstms[depth][direction];
  const int row = row_at(sentence, step, direction);
  return {lstm.memory.width, lstm.gates[row],
          step == 0 ? lstm.zeros[0] : lstm.memory[row_at(sentence, step - 1, direction)], lstm.memory[row]};
}

void Network::find_hidden(const SpanTerms<const float>& span, int size, float* hidden) {
  for (int i = 0; i < size; ++i) hidden[i] = std::max(span.begin[i] + span.end[i] + span.width[i], 0.0F);
}

size_t Network::bytes() const {
  const Lstm& lstm = lstms[0][0];
  return 2 * GuideLayout::kDepth *
             bytes_held(lstm.gates.values, lstm.memory.values, lstm.states_before.values) +
         inputs.size() * bytes_held(inputs.back().values) + bytes_held(fences.values);
}

}  // namespace graft::core
