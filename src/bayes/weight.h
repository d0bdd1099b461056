#pragma once

#include <cmath>
#include <numbers>

namespace graft::core {

// A product of probabilities that cannot underflow, and that needs no logarithm to be multiplied.
class Weight {
 public:
  explicit Weight(double value = 1) : mantissa_(value) { normalise(); }

  Weight& operator*=(double factor) {
    mantissa_ *= factor;
    normalise();
    return *this;
  }
  Weight& operator*=(const Weight& other) {
    exponent_ += other.exponent_;
    return *this *= other.mantissa_;
  }
  Weight& operator/=(const Weight& other) {
    exponent_ -= other.exponent_;
    return *this *= 1 / other.mantissa_;
  }
  friend Weight operator*(Weight a, const Weight& b) { return a *= b; }
  friend Weight operator/(Weight a, const Weight& b) { return a /= b; }

  // The product as a double, which is zero or infinity if it is out of a double's range.
  double value() const { return exponent_ == 0 ? mantissa_ : std::ldexp(mantissa_, exponent_); }
  double log() const { return std::log(mantissa_) + exponent_ * std::numbers::ln2; }

 private:
  void normalise() {
    if (mantissa_ > 0x1p-400 && mantissa_ < 0x1p400) return;
    int shift = 0;
    mantissa_ = std::frexp(mantissa_, &shift);
    exponent_ += shift;
  }

  double mantissa_;
  int exponent_ = 0;
};

}  // namespace graft::core
