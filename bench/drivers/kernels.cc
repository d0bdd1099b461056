// Prints the rates of the network's matrix products beside the processor's own limits, as rows of a table.
#include "nn/kernels.h"

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>

#include "base/vectors.h"

namespace {

namespace hn = hwy::HWY_NAMESPACE;
using graft::core::AlignedVector;
using graft::core::kMaxLanes;

constexpr hn::ScalableTag<float> kFloats;
constexpr int kLanes = hn::MaxLanes(kFloats);
constexpr int kSums = 12;  // enough to hide the latency of each
constexpr int kUnits = 96;
constexpr int kGates = 4 * kUnits;
constexpr int kWords = 24;

// Billions of `work` a second, at best.
template <class Action>
double rate(double work, Action&& action) {
  double least = 1;
  for (int trial = 0; trial < 20'000; ++trial) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < 10; ++i) action();
    least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return 10 * work / least / 1e9;
}

// `kSums` multiply-adds of vectors at each step. With a stride of 0 they read no new memory.
template <int kStride>
[[gnu::noipa]] float add_products(const float* values, int steps) {
  std::array<hn::Vec<decltype(kFloats)>, kSums> sums;
  for (int i = 0; i < kSums; ++i) sums[i] = hn::Set(kFloats, static_cast<float>(i));
  const auto factor = hn::Load(kFloats, values);
  for (int step = 0; step < steps; ++step) {
#pragma GCC unroll 12
    for (int i = 0; i < kSums; ++i)
      sums[i] = hn::MulAdd(factor, hn::Load(kFloats, values + (step * kSums + i) * kStride), sums[i]);
  }
  for (int i = 1; i < kSums; ++i) sums[0] = hn::Add(sums[0], sums[i]);
  return hn::GetLane(sums[0]);
}

}  // namespace

int main() {
  const AlignedVector<float> inputs(kWords * 2 * kUnits, 0);
  const AlignedVector<float> weights(2 * kUnits * kGates, 0);
  AlignedVector<float> outputs(kWords * kGates, 0);
  const auto product = [&](int rows, int depth) {
    return rate(rows * depth * kGates, [&] {
      graft::core::gemm(
          {inputs.data(), depth, weights.data(), outputs.data(), kGates, kMaxLanes, rows, depth, kGates});
    });
  };
  constexpr int kSteps = kUnits * kGates / kSums / kLanes;
  const double arithmetic = rate(kUnits * kGates, [&] { add_products<0>(weights.data(), kSteps); });
  const double reading = rate(kUnits * kGates, [&] { add_products<kLanes>(weights.data(), kSteps); });
  std::printf("| all the words at once | %.1f | %.1f | arithmetic |\n", product(kWords, 2 * kUnits),
              arithmetic);
  std::printf("| one word after another | %.1f | %.1f | reading the matrix from cache |\n",
              product(1, kUnits), reading);
}
