#pragma once

#include <cstdint>

namespace graft::core {

// A hash of some numbers in their order. Model files depend on it, so it never changes.
template <class... Rest>
constexpr uint64_t hash_of(uint64_t first, Rest... rest) {
  uint64_t hash = first * 0xD6E8FEB86659FD93U;
  ((hash = ((hash >> 29U) ^ hash ^ static_cast<uint64_t>(rest)) * 0x9E3779B97F4A7C15U), ...);
  return hash ^ (hash >> 32U);
}

}  // namespace graft::core
