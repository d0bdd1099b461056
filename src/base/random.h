#pragma once

#include <algorithm>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace graft::core {

// Seeded random numbers. The C++ standard fixes the output of the Mersenne Twister but not of its own
// distributions, so the draws are made here, to be the same on every platform.
class Random {
 public:
  explicit Random(uint64_t seed) : engine_(seed) {}

  uint64_t bits() { return engine_(); }
  // A uniform draw from [0, 1).
  double uniform() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }
  // A uniform draw from [0, bound).
  int below(int bound) { return static_cast<int>(uniform() * bound); }

  double beta(double a, double b);

  // Draws i from [0, count) in proportion to `weight(i)`.
  template <class Weights>
  int choose(int count, Weights&& weight) {
    if (count == 1) return 0;
    double mass = 0;
    for (int i = 0; i < count; ++i) mass += weight(i);
    mass *= uniform();
    for (int i = 0; i < count - 1; ++i) {
      mass -= weight(i);
      if (mass < 0) return i;
    }
    return count - 1;
  }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (auto rest = static_cast<int>(items.size()); rest > 1; --rest) {
      std::swap(items[rest - 1], items[below(rest)]);
    }
  }

 private:
  std::mt19937_64 engine_;
};

// A categorical distribution that keeps its cumulative weights, so that each draw is a binary search.
template <class T>
class Categorical {
 public:
  void add(T item, double weight) {
    if (!(weight > 0)) return;
    items_.push_back(std::move(item));
    sums_.push_back(weight + (sums_.empty() ? 0 : sums_.back()));
  }
  // Draws an item, or returns null if no item has any weight.
  const T* draw(Random& random) const {
    if (items_.empty()) return nullptr;
    const auto place = std::upper_bound(sums_.begin(), sums_.end() - 1, random.uniform() * sums_.back());
    return &items_[place - sums_.begin()];
  }

 private:
  std::vector<T> items_;
  std::vector<double> sums_;
};

}  // namespace graft::core
