#include "nn/heads/span/span_learner.h"

#include <cmath>

#include "nn/heads/span/span_head.h"

namespace graft::core {
namespace {

// A span that is not in the tree is skipped below this logit, as its gradient is negligible. Most spans soon
// are.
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

}  // namespace

SpanLearner::SpanLearner(std::vector<std::vector<GoldSpan>> gold, int inputs, int label_count, Random& random)
    : gold_(std::move(gold)),
      weights_(random),
      layers_(weights_, inputs, SpanLayers::hidden_size_for(inputs), label_count) {}

double SpanLearner::learn(gsl::span<const int> batch, const Sequences& sequences, const Matrix& encoded,
                          Matrix& encoded_gradient) {
  // The gap before a sentence's first word has the number of the sentence's first row.
  layers_.find_gaps(encoded[0], encoded.rows, gaps_);
  gap_gradients_.assign_zeros(gaps_.rows, gaps_.columns);
  double loss = learn_labels(batch, sequences);
  for (int i = 0; i < size_of(batch); ++i)
    loss += learn_logits(gold_[batch[i]], sequences.first_row(i), sequences.rows(i) - 2);
  const int half = encoded.columns / 2;
  layers_.gap.backward(encoded[0] + half, gap_gradients_, encoded_gradient[0] + half, scratch_);
  return loss;
}

std::shared_ptr<const Component> SpanLearner::compile() const {
  return std::make_shared<SpanHead>(weights_.snapshot());
}

SpanTerms<float> SpanLearner::term_gradients(int begin, int width) {
  return {gap_gradients_[begin], gap_gradients_[begin + width] + layers_.hidden_size,
          layers_.widths.gradient + SpanLayers::width_class(width) * layers_.hidden_size,
          layers_.logit.gradient};
}

// Single words and the whole sentence are in every tree, so they have no loss here.
double SpanLearner::learn_logits(gsl::span<const GoldSpan> gold, int first_gap, int length) {
  is_gold_.assign(static_cast<size_t>(length + 1) * length, 0);
  for (const GoldSpan& each : gold) is_gold_[each.span.width * length + each.span.begin] = 1;
  double loss = 0;
  for (int width = 2; width < length; ++width) {
    logits_.assign(length - width + 1, 0);
    add_span_logits(layers_.terms(gaps_, first_gap, width), layers_.hidden_size, gaps_.columns,
                    size_of(logits_), 1, logits_.data());
    for (int begin = 0; begin < size_of(logits_); ++begin) {
      const bool is_gold = is_gold_[width * length + begin] != 0;
      if (!is_gold && logits_[begin] < kLeastTeachingLogit) continue;
      const float probability = 1 / (1 + std::exp(-logits_[begin]));
      loss -= std::log(std::max(is_gold ? probability : 1 - probability, 1e-7F));
      add_span_gradient(layers_.terms(gaps_, first_gap + begin, width), layers_.hidden_size,
                        probability - static_cast<float>(is_gold), term_gradients(first_gap + begin, width));
    }
  }
  return loss;
}

double SpanLearner::learn_labels(gsl::span<const int> batch, const Sequences& sequences) {
  std::vector<SpanScores::Span> spans;  // each begins at its row of `gaps_`
  for (int i = 0; i < size_of(batch); ++i) {
    for (const GoldSpan& gold : gold_[batch[i]])
      spans.push_back({sequences.first_row(i) + gold.span.begin, gold.span.width});
  }
  layers_.score_labels(gaps_, spans, hidden_, labels_);

  // The logits become their gradients, which are zero for the labels that are in no choice.
  double loss = 0;
  int row = 0;
  for (const int sentence : batch) {
    for (const GoldSpan& gold : gold_[sentence]) {
      float* logits = labels_[row++];
      int done = 0;
      for (const auto& [first, end, right] : gold.choices) {
        std::fill(logits + std::exchange(done, int{end}), logits + first, 0);
        loss += softmax_loss({logits + first, logits + end}, right - first);
      }
      std::fill(logits + done, logits + labels_.columns, 0);
    }
  }

  const int size = layers_.hidden_size;
  hidden_gradients_.assign_zeros(hidden_.rows, size);
  layers_.labels.backward(hidden_[0], labels_, hidden_gradients_[0], scratch_);
  for (int i = 0; i < size_of(spans); ++i) {
    float* passed = hidden_gradients_[i];
    const float* hidden = hidden_[i];
    for (int unit = 0; unit < size; ++unit) passed[unit] *= static_cast<float>(hidden[unit] > 0);
    const SpanTerms<float> terms = term_gradients(spans[i].begin, spans[i].width);
    for (float* term : {terms.begin, terms.end, terms.width})
      std::transform(term, term + size, passed, term, std::plus());
  }
  return loss;
}

}  // namespace graft::core
