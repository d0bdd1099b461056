// Square blocks of floats that live in registers, compiled once for each vector target.

#if defined(GRAFT_BASE_BLOCK_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GRAFT_BASE_BLOCK_INL_H
#undef GRAFT_BASE_BLOCK_INL_H
#else
#define GRAFT_BASE_BLOCK_INL_H
#endif

#include <utility>

#include "base/matrix_view-inl.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {

using Block = Floats[kLanes];

template <class Body, int... kIndices>
HWY_INLINE HWY_FLATTEN void unroll(Body&& body, std::integer_sequence<int, kIndices...> /*indices*/) {
  (body(kIndices), ...);
}

// A loop that is always unrolled, as it must be for a block to stay in registers.
template <class Body>
HWY_INLINE void for_each_lane(Body&& body) {
  unroll(body, std::make_integer_sequence<int, kLanes>());
}

// Each round rotates the bits of an element's (row, column) index by one.
template <int kWidth = kLanes>
HWY_INLINE void transpose([[maybe_unused]] Block& block) {
#if HWY_TARGET != HWY_SCALAR
  Block next;
  for_each_lane([&](int i) HWY_ATTR {
    const int low = 2 * i % kLanes;
    next[i] = 2 * i < kLanes ? hn::ConcatEven(kFloats, block[low + 1], block[low])
                             : hn::ConcatOdd(kFloats, block[low + 1], block[low]);
  });
  for_each_lane([&](int i) HWY_ATTR { block[i] = next[i]; });
  if constexpr (kWidth > 2) transpose<kWidth / 2>(block);
#endif
}

// `start` plus the sum of block[i] * weights[i].
HWY_INLINE Floats add_combination(const Block& block, const float* weights, Floats start) {
  Floats sums[] = {start, hn::Zero(kFloats)};
  for_each_lane(
      [&](int i) HWY_ATTR { sums[i % 2] = hn::MulAdd(block[i], hn::Set(kFloats, weights[i]), sums[i % 2]); });
  return hn::Add(sums[0], sums[1]);
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
