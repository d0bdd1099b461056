#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <vector>

namespace graft::core {

// The most floats that a vector register holds on any target. Data is padded to this, not to the target's
// own width, so that its layout is the same on every machine. It is part of the model file's format.
inline constexpr int kMaxLanes = 16;

constexpr int padded(int count) { return (count + kMaxLanes - 1) / kMaxLanes * kMaxLanes; }

template <class T>
using AlignedVector = std::vector<T, boost::alignment::aligned_allocator<T, kMaxLanes * sizeof(float)>>;

// Lets a reused buffer grow, but does not clear it.
template <class Vector>
void grow(Vector& buffer, size_t size) {
  if (buffer.size() < size) buffer.resize(size);
}

template <class... Vectors>
size_t bytes_held(const Vectors&... buffers) {
  return (... + (buffers.capacity() * sizeof(typename Vectors::value_type)));
}

}  // namespace graft::core
