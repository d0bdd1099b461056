#include "learn/guide/backprop.h"

#include "base/float_mode.h"
#include "base/parallel.h"

namespace graft::core {
namespace {

// Most spans are soon ruled out so firmly that they teach nothing.
constexpr float kLeastTeachingLogit = -8;

// Turns logits into the gradient of the gold label's loss, and gives that loss.
double softmax_loss(gsl::span<float> logits, int gold) {
  const float highest = *std::ranges::max_element(logits);
  float total = 0;
  for (float& value : logits) total += value = value < highest - 16 ? 0 : std::exp(value - highest);
  for (float& value : logits) value /= total;
  const double loss = -std::log(std::max(logits[gold], 1e-7F));
  logits[gold] -= 1;
  return loss;
}

void multiply_elements(const Rows& factors, Rows& rows) {
  for (size_t i = 0, count = static_cast<size_t>(rows.count) * rows.width; i < count; ++i)
    rows.values[i] *= factors.values[i];
}

}  // namespace

Rows& Backprop::start(Batch batch) {
  batch_ = batch;
  std::vector<int> lengths;
  for (const GuideExamples::Example* example : batch) lengths.push_back(example->length());
  network_.start(layout_, lengths);
  return network_.inputs[0];
}

double Backprop::run(const float* weights, float dropout, Random& random, float* gradient) {
  const FlushDenormals flush;
  weights_ = weights;
  gradient_ = gradient;
  network_.run(layout_, weights, threads_, [&](int depth) { drop_out(depth, dropout, random); });

  fence_gradients_.reset(network_.fences.count, network_.fences.width);
  double loss = add_label_loss();
  for (int sentence = 0; sentence < size_of(batch_); ++sentence) loss += add_existence_loss(sentence);

  const Rows& top = network_.inputs.back();
  gradients_.back().reset(top.count, top.width);
  add_weight_gradient(layout_.fence, top[0] + layout_.size, fence_gradients_, scratch_[0]);
  transpose_weights(layout_.fence, scratch_[0]);
  add_input_gradient(layout_.fence, fence_gradients_[0], fence_gradients_.count, scratch_[0],
                     gradients_.back()[0] + layout_.size);
  for (int depth = GuideLayout::kDepth - 1; depth >= 0; --depth) {
    multiply_elements(masks_[depth + 1], gradients_[depth + 1]);
    parallel_for(threads_, 2, [&](int direction, int) { run_lstm(depth, direction); });
    Rows& sums = gradients_[depth];
    sums.resize(top.count, network_.inputs[depth].width);
    std::transform(scratch_[0].inputs[0], scratch_[0].inputs[top.count], scratch_[1].inputs[0], sums[0],
                   std::plus());
  }
  multiply_elements(masks_[0], gradients_[0]);
  return loss;
}

void Backprop::drop_out(int depth, float share, Random& random) {
  Rows& inputs = network_.inputs[depth];
  Rows& mask = masks_[depth];
  mask.resize(inputs.count, inputs.width);
  const auto least = static_cast<unsigned>(share * 256);
  const std::array<float, 2> factors{0, 256 / static_cast<float>(256 - least)};
  for (float* factor = mask[0]; factor != mask[mask.count];) {
    uint64_t bits = random.bits();
    for (int byte = 0; byte < 8; ++byte, bits >>= 8U)
      *factor++ = factors[static_cast<size_t>((bits & 0xFFU) >= least)];
  }
  multiply_elements(mask, inputs);
}

SpanTerms<float> Backprop::span_gradient(int fence, int width) {
  return {fence_gradients_[fence], fence_gradients_[fence + width] + layout_.span_size,
          gradient_ + layout_.widths + GuideLayout::width_class(width) * layout_.span_size,
          gradient_ + layout_.existence};
}

double Backprop::add_existence_loss(int sentence) {
  const int length = batch_[sentence]->length();
  const int first = network_.starts[sentence];
  is_gold_.assign(static_cast<size_t>(length + 1) * length, 0);
  for (const GoldSpan& span : batch_[sentence]->spans) is_gold_[span.width * length + span.begin] = 1;
  double loss = 0;
  for (int width = 2; width < length; ++width) {
    logits_.assign(length - width + 1, 0);
    add_span_logits(network_.span(layout_, weights_, first, width), layout_.span_size, network_.fences.width,
                    size_of(logits_), 1, logits_.data());
    for (int begin = 0; begin < size_of(logits_); ++begin) {
      const bool is_gold = is_gold_[width * length + begin] != 0;
      if (!is_gold && logits_[begin] < kLeastTeachingLogit) continue;
      const float probability = 1 / (1 + std::exp(-logits_[begin]));
      loss -= std::log(std::max(is_gold ? probability : 1 - probability, 1e-7F));
      add_span_gradient(network_.span(layout_, weights_, first + begin, width), layout_.span_size,
                        probability - static_cast<float>(is_gold), span_gradient(first + begin, width));
    }
  }
  return loss;
}

double Backprop::add_label_loss() {
  std::vector<GoldSpan> spans;  // each with its fence as its begin
  for (int sentence = 0; sentence < size_of(batch_); ++sentence) {
    for (const GoldSpan& span : batch_[sentence]->spans)
      spans.push_back({network_.starts[sentence] + span.begin, span.width, span.lower, span.upper});
  }
  const int size = layout_.span_size;
  hidden_.resize(size_of(spans), size);
  for (int i = 0; i < size_of(spans); ++i)
    Network::find_hidden(network_.span(layout_, weights_, spans[i].begin, spans[i].width), size, hidden_[i]);
  apply(layout_.labels, weights_, hidden_[0], hidden_.count, labels_);

  double loss = 0;
  for (int i = 0; i < size_of(spans); ++i) {
    float* row = labels_[i];
    float* uppers = row + layout_.first_upper;
    const bool is_word = spans[i].width == 1;
    loss += is_word ? softmax_loss({row + first_tag_, uppers}, spans[i].lower - first_tag_)
                    : softmax_loss({row, row + first_tag_}, spans[i].lower);
    std::fill(is_word ? row : row + first_tag_, is_word ? row + first_tag_ : uppers, 0);
    const int no_upper = layout_.no_upper - layout_.first_upper;
    loss +=
        softmax_loss({uppers, uppers + no_upper + 1}, spans[i].upper == kNone ? no_upper : spans[i].upper);
    std::fill(uppers + no_upper + 1, row + labels_.width, 0);
  }

  Scratch& scratch = scratch_[0];
  add_weight_gradient(layout_.labels, hidden_[0], labels_, scratch);
  scratch.inputs.reset(hidden_.count, size);
  transpose_weights(layout_.labels, scratch);
  add_input_gradient(layout_.labels, labels_[0], labels_.count, scratch, scratch.inputs[0]);
  for (int i = 0; i < size_of(spans); ++i) {
    float* passed = scratch.inputs[i];
    const float* hidden = hidden_[i];
    for (int unit = 0; unit < size; ++unit) passed[unit] *= static_cast<float>(hidden[unit] > 0);
    const SpanTerms<float> terms = span_gradient(spans[i].begin, spans[i].width);
    for (float* term : {terms.begin, terms.end, terms.width})
      std::transform(term, term + size, passed, term, std::plus());
  }
  return loss;
}

void Backprop::run_lstm(int depth, int direction) {
  const FlushDenormals flush;
  const int size = layout_.size;
  const GuideLayout::Lstm& layers = layout_.lstms[depth][direction];
  const Network::Lstm& lstm = network_.lstms[depth][direction];
  Scratch& scratch = scratch_[direction];
  scratch.states.reset(network_.sentence_count(), size);
  scratch.memory.reset(network_.sentence_count(), size);
  scratch.step.resize(network_.sentence_count(), lstm.gates.width);
  transpose_weights(layers.recurrent, scratch);
  for (int step = network_.row_count(0) - 1; step >= 0; --step) {
    const int active = network_.active(step);
    for (int sentence = 0; sentence < active; ++sentence) {
      float* state = scratch.states[sentence];
      const float* above =
          gradients_[depth + 1][network_.row_at(sentence, step, direction)] + direction * size;
      std::transform(state, state + size, above, state, std::plus());
      const Cell cell = network_.cell_at(depth, direction, sentence, step);
      step_backward(cell, state, scratch.memory[sentence]);
      std::copy_n(cell.gates, lstm.gates.width, scratch.step[sentence]);
      std::fill_n(state, size, 0);
    }
    add_input_gradient(layers.recurrent, scratch.step[0], active, scratch, scratch.states[0]);
  }
  add_weight_gradient(layers.recurrent, lstm.states_before[0], lstm.gates, scratch);
  add_weight_gradient(layers.input, network_.inputs[depth][0], lstm.gates, scratch);
  scratch.inputs.reset(lstm.gates.count, layers.input.inputs);
  transpose_weights(layers.input, scratch);
  add_input_gradient(layers.input, lstm.gates[0], lstm.gates.count, scratch, scratch.inputs[0]);
}

void Backprop::add_weight_gradient(const Layer& layer, const float* inputs, const Rows& output_gradient,
                                   Scratch& scratch) const {
  const int count = output_gradient.count;
  Rows& transposed = scratch.transposed_inputs;
  transposed.resize(layer.inputs, padded(count) + kMaxLanes);  // a power of two would alias in the cache
  for (int first = 0; first < count; first += kMaxLanes) {
    const int last = std::min(first + kMaxLanes, count);
    for (int input = 0; input < layer.inputs; ++input) {
      float* column = transposed[input];
      for (ptrdiff_t row = first; row < last; ++row) column[row] = inputs[row * layer.inputs + input];
    }
  }
  grow(scratch.panels, static_cast<size_t>(count) * layer.outputs);
  float* bias = gradient_ + layer.bias();
  for (int row = 0; row < count; ++row) {
    const float* values = output_gradient[row];
    for (ptrdiff_t column = 0; column < layer.outputs; column += kMaxLanes)
      std::copy_n(values + column, kMaxLanes, &scratch.panels[column * count + row * kMaxLanes]);
    std::transform(bias, bias + layer.outputs, values, bias, std::plus());
  }
  multiply({transposed[0], transposed.width, scratch.panels.data(), gradient_ + layer.start, kMaxLanes,
            layer.inputs * kMaxLanes, layer.inputs, count, layer.outputs});
}

void Backprop::transpose_weights(const Layer& layer, Scratch& scratch) const {
  grow(scratch.panels, layer.bias() - layer.start);
  for (ptrdiff_t output = 0; output < layer.outputs; output += kMaxLanes) {
    for (ptrdiff_t input = 0; input < layer.inputs; input += kMaxLanes) {
      const float* from = weights_ + layer.start + output * layer.inputs + input * kMaxLanes;
      float* to = &scratch.panels[input * layer.outputs + output * kMaxLanes];
      for (int i = 0; i < kMaxLanes; ++i) {
        for (int j = 0; j < kMaxLanes; ++j) to[i * kMaxLanes + j] = from[j * kMaxLanes + i];
      }
    }
  }
}

void Backprop::add_input_gradient(const Layer& layer, const float* output_gradient, int count,
                                  const Scratch& scratch, float* input_gradient) {
  multiply({output_gradient, layer.outputs, scratch.panels.data(), input_gradient, layer.inputs, kMaxLanes,
            count, layer.outputs, layer.inputs});
}

}  // namespace graft::core
