// Matrix-vector products, compiled once for each vector target. Vectors are aligned and padded with zeros
// to `kMaxLanes`. Matrix rows need be neither: a load may run into the next row, where it meets those zeros.

#if defined(GRAFT_BASE_MATRIX_VIEW_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GRAFT_BASE_MATRIX_VIEW_INL_H
#undef GRAFT_BASE_MATRIX_VIEW_INL_H
#else
#define GRAFT_BASE_MATRIX_VIEW_INL_H
#endif

#include <hwy/highway.h>

#include <algorithm>

#include "base/vectors.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using FloatTag = hn::CappedTag<float, kMaxLanes>;
using Floats = hn::Vec<FloatTag>;
inline constexpr FloatTag kFloats;
inline constexpr int kLanes = static_cast<int>(hn::MaxLanes(kFloats));

template <class Float>
struct MatrixView {
  Float* data;
  int rows;
  int columns;
  int stride;

  Float* row(int index) const { return data + static_cast<ptrdiff_t>(index) * stride; }
};

// A vector with one value for each row of a matrix.
struct EveryRow {
  const float* values;
  int count;

  static int row(int i) { return i; }
};

// A sparse vector over a matrix's rows, which lists only those whose value is not zero.
struct SomeRows {
  const float* values;
  int count;
  const int* rows;

  int row(int i) const { return rows[i]; }
};

HWY_INLINE void fill_zero(float* x, int size) {
  for (int i = 0; i < size; i += kLanes) hn::Store(hn::Zero(kFloats), kFloats, x + i);
}

// y += scale * x
HWY_INLINE void add_scaled(const float* x, int size, float scale, float* y) {
  const Floats factor = hn::Set(kFloats, scale);
  for (int i = 0; i < size; i += kLanes) {
    hn::Store(hn::MulAdd(hn::Load(kFloats, x + i), factor, hn::Load(kFloats, y + i)), kFloats, y + i);
  }
}

// y = scale * x, where x need not be aligned or padded but may be read past its end.
HWY_INLINE void copy_scaled(const float* x, int size, float scale, float* y) {
  const Floats factor = hn::Set(kFloats, scale);
  for (int i = 0; i < size; i += kLanes) {
    const Floats values =
        hn::IfThenElseZero(hn::FirstN(kFloats, std::min(kLanes, size - i)), hn::LoadU(kFloats, x + i));
    hn::Store(hn::Mul(values, factor), kFloats, y + i);
  }
}

HWY_INLINE float sum(const float* x, int size) {
  Floats total = hn::Zero(kFloats);
  for (int i = 0; i < size; i += kLanes) total = hn::Add(total, hn::Load(kFloats, x + i));
  return hn::GetLane(hn::SumOfLanes(kFloats, total));
}

HWY_INLINE float dot(const float* x, const float* y, int size) {
  Floats total = hn::Zero(kFloats);
  for (int i = 0; i < size; i += kLanes)
    total = hn::MulAdd(hn::Load(kFloats, x + i), hn::Load(kFloats, y + i), total);
  return hn::GetLane(hn::SumOfLanes(kFloats, total));
}

// y[i] += scale * (the sum of the lanes of the i-th argument), for the first `count` of the four.
HWY_INLINE void add_lane_sums(Floats a, Floats b, Floats c, Floats d, int count, float scale, float* y) {
#if HWY_TARGET == HWY_SCALAR
  const float sums[] = {hn::GetLane(a), hn::GetLane(b), hn::GetLane(c), hn::GetLane(d)};
  for (int i = 0; i < count; ++i) y[i] += scale * sums[i];
#else
  const auto fold = [](Floats low, Floats high) HWY_ATTR {
    return hn::Add(hn::ConcatEven(kFloats, high, low), hn::ConcatOdd(kFloats, high, low));
  };
  Floats sums = fold(fold(a, b), fold(c, d));
  for (int width = kLanes; width > 4; width /= 2) sums = fold(sums, sums);
  const hn::Full128<float> four;
#if HWY_MAX_BYTES == 16
  const auto first_four = sums;
#elif HWY_MAX_BYTES == 32
  const auto first_four = hn::LowerHalf(sums);
#else
  const auto first_four = hn::LowerHalf(hn::LowerHalf(sums));
#endif
  const auto wanted = hn::IfThenElseZero(hn::FirstN(four, count), first_four);
  hn::Store(hn::MulAdd(wanted, hn::Set(four, scale), hn::Load(four, y)), four, y);
#endif
}

// y += scale * matrix x
HWY_INLINE void add_product(const MatrixView<const float>& matrix, const float* x, float scale, float* y) {
  const int last = matrix.rows - 1;
  for (int r = 0; r < matrix.rows; r += 4) {
    const float* rows[] = {matrix.row(r), matrix.row(std::min(r + 1, last)),
                           matrix.row(std::min(r + 2, last)), matrix.row(std::min(r + 3, last))};
    Floats a = hn::Zero(kFloats);
    Floats b = a;
    Floats c = a;
    Floats d = a;
    for (int i = 0; i < matrix.columns; i += kLanes) {
      const Floats values = hn::Load(kFloats, x + i);
      a = hn::MulAdd(hn::LoadU(kFloats, rows[0] + i), values, a);
      b = hn::MulAdd(hn::LoadU(kFloats, rows[1] + i), values, b);
      c = hn::MulAdd(hn::LoadU(kFloats, rows[2] + i), values, c);
      d = hn::MulAdd(hn::LoadU(kFloats, rows[3] + i), values, d);
    }
    add_lane_sums(a, b, c, d, std::min(4, matrix.rows - r), scale, y + r);
  }
}

// x += scale * transpose(matrix) y. The padding of x stays zero only if the matrix is padded too.
template <class Rows>
HWY_INLINE void add_transposed_product(const MatrixView<const float>& matrix, const Rows& y, float scale,
                                       float* x) {
  const Floats factor = hn::Set(kFloats, scale);
  for (int i = 0; i < matrix.columns; i += kLanes) {
    Floats total = hn::Zero(kFloats);
    for (int j = 0; j < y.count; ++j) {
      total = hn::MulAdd(hn::LoadU(kFloats, matrix.row(y.row(j)) + i), hn::Set(kFloats, y.values[j]), total);
    }
    hn::Store(hn::MulAdd(total, factor, hn::Load(kFloats, x + i)), kFloats, x + i);
  }
}

// matrix += scale * y transpose(x), or `=` in place of `+=` for a padded matrix with `kOverwrite`.
template <bool kOverwrite = false, class Rows>
HWY_INLINE void add_outer_product(const Rows& y, const float* x, float scale,
                                  const MatrixView<float>& matrix) {
  for (int i = 0; i < matrix.columns; i += kLanes) {
    const Floats values = hn::Mul(hn::Load(kFloats, x + i), hn::Set(kFloats, scale));
    for (int j = 0; j < y.count; ++j) {
      float* cell = matrix.row(y.row(j)) + i;
      const Floats old = kOverwrite ? hn::Zero(kFloats) : hn::LoadU(kFloats, cell);
      hn::StoreU(hn::MulAdd(values, hn::Set(kFloats, y.values[j]), old), kFloats, cell);
    }
  }
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
