#pragma once

#include <algorithm>

#include "base/vectors.h"

namespace graft::core {

// A matrix of floats, stored by rows. It keeps its memory when it shrinks, so that one can serve many
// sentences.
struct Matrix {
  // Leaves the values unspecified.
  void resize(int row_count, int column_count) {
    rows = row_count;
    columns = column_count;
    grow(values, size());
  }
  void assign_zeros(int row_count, int column_count) {
    resize(row_count, column_count);
    std::fill_n(values.begin(), size(), 0);
  }

  size_t size() const { return static_cast<size_t>(rows) * columns; }
  float* operator[](int row) { return values.data() + static_cast<ptrdiff_t>(row) * columns; }
  const float* operator[](int row) const { return values.data() + static_cast<ptrdiff_t>(row) * columns; }

  AlignedVector<float> values;
  int rows = 0;
  int columns = 0;
};

}  // namespace graft::core
