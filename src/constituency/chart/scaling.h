#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

// Probabilities are held as a float times a power of two that many of them share. Scaling by such a power
// is exact, and no inner loop needs a logarithm.
namespace graft::core {

// The exponent of something that has no probability at all. Sums of two do not overflow.
inline constexpr int kEmptyExponent = -(1 << 28);

inline constexpr int kExponentBias = 127;
inline constexpr int kMantissaBits = 23;

// 2^exponent, or 0 where a float is too small for it.
inline float power_of_two(int exponent) {
  const auto biased = static_cast<uint32_t>(std::clamp(exponent + kExponentBias, 0, 2 * kExponentBias));
  return std::bit_cast<float>(biased << kMantissaBits);
}

// 2^exponent, or 0 where a double is too small for it.
inline double wide_power_of_two(int exponent) {
  constexpr int kBias = 1023;
  return std::bit_cast<double>(static_cast<uint64_t>(std::clamp(exponent + kBias, 0, 2 * kBias)) << 52U);
}

// The floor of the base-2 logarithm of a positive number.
inline int exponent_of(float value) {
  return static_cast<int>(std::bit_cast<uint32_t>(value) >> kMantissaBits) - kExponentBias;
}

}  // namespace graft::core
