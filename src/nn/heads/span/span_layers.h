#pragma once

#include "component/task.h"
#include "nn/kernels.h"
#include "nn/layers/linear.h"

namespace graft::core {

// The layers that score spans. Each gap between words gets two vectors, one as the begin of a span and one as
// the end, so the work for each of the quadratically many spans is only a sum:
//
//   hidden(i, j) = ReLU(begin(i) + end(j) + width(j - i))
//   logit(i, j)  = dot(hidden(i, j), logit weights)
//   labels(i, j) = linear(hidden(i, j))
struct SpanLayers {
  static constexpr int kWidthClasses = 12;

  // `hidden` is a multiple of `kMaxLanes`.
  SpanLayers(ParameterSource& source, int inputs, int hidden, int label_count);

  // The size of the hidden vector that suits an encoder.
  static int hidden_size_for(int inputs) { return std::min(inputs, std::max(inputs / 2, 128)); }
  // Widths up to 6 have a class each, and then there is one for each doubling.
  static int width_class(int width);

  // Sets `gaps` to the two vectors of each gap between `rows` rows of an encoder's output. A gap's input is
  // the second half of the row before it and the first half of the row after it.
  void find_gaps(const float* encoded, int rows, Matrix& gaps) const {
    gap.forward(encoded + gap.inputs() / 2, rows - 1, gaps);
  }

  // The terms of the span that starts at the row `begin` of `gaps`.
  SpanTerms<const float> terms(const Matrix& gaps, int begin, int width) const {
    return {gaps[begin], gaps[begin + width] + hidden_size, widths.values + width_class(width) * hidden_size,
            logit.values};
  }

  // Sets `hidden` and `logits` to a row for each span.
  void score_labels(const Matrix& gaps, gsl::span<const SpanScores::Span> spans, Matrix& hidden,
                    Matrix& logits) const;

  int hidden_size;
  Linear gap;
  Linear labels;
  Parameter widths;
  Parameter logit;
};

}  // namespace graft::core
