#pragma once

#include <array>

#include "base/matrix.h"
#include "base/random.h"

namespace graft::core {

// Zeroes a random share of its inputs, and scales up the rest so that their mean stays the same.
class Dropout {
 public:
  // The share is rounded down to a multiple of 1/256. The number of columns must be a multiple of 8.
  void forward(float share, Random& random, Matrix& x) {
    mask_.resize(x.rows, x.columns);
    const auto least = static_cast<unsigned>(share * 256);
    const std::array<float, 2> factors{0, 256 / static_cast<float>(256 - least)};
    for (float* factor = mask_[0]; factor != mask_[mask_.rows];) {
      uint64_t bits = random.bits();
      for (int byte = 0; byte < 8; ++byte, bits >>= 8U)
        *factor++ = factors[static_cast<size_t>((bits & 0xFFU) >= least)];
    }
    apply_mask(x);
  }

  void backward(Matrix& gradient) const { apply_mask(gradient); }

 private:
  void apply_mask(Matrix& matrix) const {
    for (size_t i = 0, size = matrix.size(); i < size; ++i) matrix.values[i] *= mask_.values[i];
  }

  Matrix mask_;
};

}  // namespace graft::core
