#pragma once

#include <functional>
#include <gsl/span>

#include "grammar/guide.h"
#include "guide/kernels.h"

namespace graft::core {

// A matrix by rows, whose memory is reused.
struct Rows {
  void resize(int rows, int columns) {
    count = rows;
    width = columns;
    grow(values, static_cast<size_t>(rows) * columns);
  }
  void reset(int rows, int columns) {
    resize(rows, columns);
    std::fill_n(values.begin(), static_cast<size_t>(rows) * columns, 0);
  }
  float* operator[](int row) { return values.data() + static_cast<ptrdiff_t>(row) * width; }
  const float* operator[](int row) const { return values.data() + static_cast<ptrdiff_t>(row) * width; }

  AlignedVector<float> values;
  int count = 0;
  int width = 0;
};

// Sets `outputs` to the layer's map of `count` rows that lie one after another.
void apply(const Layer& layer, const float* weights, const float* inputs, int count, Rows& outputs);

// A guide's forward pass over some sentences, which keeps all that the backward pass needs. A sentence has a
// row for each word, and one before and after them.
struct Network {
  enum Direction { leftward, rightward };

  struct Lstm {
    Rows gates;
    Rows memory;
    Rows states_before;
    // By sentence, at one step.
    Rows states;
    Rows recurrent;
    Rows zeros;
  };

  // Makes room for the words' vectors in `inputs[0]`, as zeros. The longest sentence must come first.
  void start(const GuideLayout& layout, gsl::span<const int> lengths);
  // `before_use`, if given, may change each of `inputs`.
  void run(const GuideLayout& layout, const float* weights, int threads = 1,
           const std::function<void(int depth)>& before_use = nullptr);

  int sentence_count() const { return size_of(starts) - 1; }
  int row_count(int sentence) const { return starts[sentence + 1] - starts[sentence]; }
  // How many sentences have that step, and the row at which one takes it.
  int active(int step) const;
  int row_at(int sentence, int step, int direction) const {
    return direction == rightward ? starts[sentence] + step : starts[sentence + 1] - 1 - step;
  }
  Cell cell_at(int depth, int direction, int sentence, int step);

  // The gap before a sentence's first word is the fence of its first row.
  SpanTerms<const float> span(const GuideLayout& layout, const float* weights, int fence, int width) const {
    return {fences[fence], fences[fence + width] + layout.span_size,
            weights + layout.widths + GuideLayout::width_class(width) * layout.span_size,
            weights + layout.existence};
  }
  static void find_hidden(const SpanTerms<const float>& span, int size, float* hidden);

  size_t bytes() const;

  std::vector<int> starts;
  // The top one is the last layer's output. A row has the leftward state and then the rightward, so that the
  // two which have read up to a gap lie side by side.
  std::array<Rows, GuideLayout::kDepth + 1> inputs;
  std::array<std::array<Lstm, 2>, GuideLayout::kDepth> lstms;
  Rows fences;
};

}  // namespace graft::core
