#pragma once

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <vector>

#include "base/archive.h"

namespace graft::core {

// Numbers tuples of `N` integers in the order in which they are first seen.
template <size_t N>
class Interner {
 public:
  using Key = std::array<int, N>;
  static constexpr int kAbsent = -1;

  int size() const { return static_cast<int>(keys_.size()); }
  const Key& operator[](int id) const { return keys_[id]; }

  int find(const Key& key) const {
    const auto found = ids_.find(key);
    return found == ids_.end() ? kAbsent : found->second;
  }
  int intern(const Key& key) {
    const auto [place, is_new] = ids_.try_emplace(key, size());
    if (is_new) keys_.push_back(key);
    return place->second;
  }
  void reserve(int count) {
    keys_.reserve(count);
    ids_.reserve(count);
  }

  void transfer(Archive& archive) {
    archive(keys_);
    if (!archive.is_loading()) return;
    ids_.clear();
    for (int id = 0; id < size(); ++id) ids_.emplace(keys_[id], id);
  }

 private:
  struct Hash {
    size_t operator()(const Key& key) const {
      uint64_t hash = 0;
      for (const int part : key) hash = (hash + static_cast<uint32_t>(part)) * 0x9E3779B97F4A7C15U;
      return hash;  // the map mixes it further
    }
  };

  std::vector<Key> keys_;
  boost::unordered_flat_map<Key, int, Hash> ids_;
};

}  // namespace graft::core
