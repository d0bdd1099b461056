#pragma once

#include <cstddef>
#include <vector>

namespace graft::core {

// A value for each pair of positions from 0 to `last`, such as the two ends of a span or of an arc.
template <class T>
class Square {
 public:
  explicit Square(int last = 0, const T& value = T()) : side_(last + 1), cells_(side_ * side_, value) {}

  int last() const { return static_cast<int>(side_) - 1; }
  T& operator()(int row, int column) { return cells_[row * side_ + column]; }
  const T& operator()(int row, int column) const { return cells_[row * side_ + column]; }

 private:
  size_t side_;
  std::vector<T> cells_;
};

}  // namespace graft::core
