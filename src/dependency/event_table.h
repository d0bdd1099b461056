#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>

#include "base/table.h"

namespace graft::core {

// How often each event, or each conditioning event, was seen. It knows them only by their hashes, so it
// serves any generative model (Sangati et al. 2009, section 1.1).
struct EventTable {
  using Counts = boost::unordered_flat_map<uint64_t, uint32_t>;

  // Open addressing. Each slot has a hash's top 40 bits and then its count, or is zero.
  Table<uint64_t> slots;

  static EventTable from(Counts counts);
  uint32_t count(uint64_t event) const;
  bool is_valid() const;
};

}  // namespace graft::core
