#include "nn/heads/span/span_layers.h"

#include <bit>
#include <cmath>

namespace graft::core {

SpanLayers::SpanLayers(ParameterSource& source, int inputs, int hidden, int label_count)
    : hidden_size(hidden),
      gap(source, "gap", inputs, 2 * hidden),
      labels(source, "labels", hidden, label_count),
      widths(source.get("widths", {kWidthClasses, hidden}, 0)),
      logit(source.get("logit", {hidden}, 1 / std::sqrt(hidden))) {}

int SpanLayers::width_class(int width) {
  return width <= 6 ? width - 1
                    : std::min(kWidthClasses - 1, 3 + static_cast<int>(std::bit_width(unsigned(width))));
}

void SpanLayers::score_labels(const Matrix& gaps, gsl::span<const SpanScores::Span> spans, Matrix& hidden,
                              Matrix& logits) const {
  hidden.resize(size_of(spans), hidden_size);
  for (int row = 0; row < hidden.rows; ++row) {
    const SpanTerms<const float> span = terms(gaps, spans[row].begin, spans[row].width);
    float* units = hidden[row];
    for (int i = 0, size = hidden_size; i < size; ++i)
      units[i] = std::max(span.begin[i] + span.end[i] + span.width[i], 0.0F);
  }
  labels.forward(hidden[0], hidden.rows, logits);
}

}  // namespace graft::core
