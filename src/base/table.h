#pragma once

#include <algorithm>
#include <cmath>
#include <gsl/narrow>
#include <gsl/span>
#include <memory>
#include <utility>
#include <vector>

namespace graft::core {

// Stands for a missing index, such as the parent of a root.
inline constexpr int kNone = -1;

// Sizes and indices are `int` throughout; inputs are held to limits that keep them in range.
template <class Container>
int size_of(const Container& container) {
  return gsl::narrow<int>(container.size());
}

// An immutable array that is cheap to copy. It owns what a learner built, or points into a model file.
template <class T>
class Table {
 public:
  using value_type = T;

  Table() = default;
  Table(std::vector<T> values) {  // NOLINT(google-explicit-constructor): a vector is its natural source
    auto owned = std::make_shared<const std::vector<T>>(std::move(values));
    data_ = owned->data();
    size_ = owned->size();
    owner_ = std::move(owned);
  }
  Table(gsl::span<const T> values, std::shared_ptr<const void> owner)
      : data_(values.data()), size_(values.size()), owner_(std::move(owner)) {}

  // `count` values from `first`, which share this table's memory.
  Table slice(size_t first, size_t count) const {
    return {gsl::span(data_, size_).subspan(first, count), owner_};
  }

  const T& operator[](size_t index) const { return data_[index]; }
  const T* data() const { return data_; }
  const T* begin() const { return data_; }
  const T* end() const { return data_ + size_; }
  const T& back() const { return data_[size_ - 1]; }
  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }

 private:
  const T* data_ = nullptr;
  size_t size_ = 0;
  std::shared_ptr<const void> owner_;
};

// Whether `starts` cuts `total` items into `groups` consecutive ranges.
inline bool is_partition(const Table<int>& starts, size_t groups, size_t total) {
  return starts.size() == groups + 1 && starts[0] == 0 && std::is_sorted(starts.begin(), starts.end()) &&
         std::cmp_equal(starts.back(), total);
}

// Whether every value is in [low, high]; false for a NaN.
template <class T>
bool all_within(const Table<T>& values, std::type_identity_t<T> low, std::type_identity_t<T> high) {
  int outside = 0;
  for (T value : values) outside |= static_cast<int>(!(value >= low)) | static_cast<int>(!(value <= high));
  return outside == 0;
}

}  // namespace graft::core
