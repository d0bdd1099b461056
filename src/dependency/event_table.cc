#include "dependency/event_table.h"

namespace graft::core {
namespace {

constexpr uint64_t kCountMask = (uint64_t{1} << 24U) - 1;

// The slot that has the event, or the empty one where it would be.
template <class Slots>
size_t find_slot(const Slots& slots, uint64_t event) {
  size_t slot = ((event & UINT32_MAX) * slots.size()) >> 32U;
  while (slots[slot] != 0 && (slots[slot] ^ event) > kCountMask)
    slot = slot + 1 == slots.size() ? 0 : slot + 1;
  return slot;
}

}  // namespace

EventTable EventTable::from(Counts counts) {
  // The events are sorted first, as the order of insertion decides their slots and so the model's bytes.
  std::vector<std::pair<uint64_t, uint32_t>> sorted(counts.begin(), counts.end());
  counts = Counts();
  std::ranges::sort(sorted);
  std::vector<uint64_t> filled(sorted.size() * 3 / 2 + 1);
  for (const auto& [event, times] : sorted)
    filled[find_slot(filled, event)] = (event & ~kCountMask) | std::min<uint64_t>(times, kCountMask);
  return {std::move(filled)};
}

uint32_t EventTable::count(uint64_t event) const {
  return static_cast<uint32_t>(slots[find_slot(slots, event)] & kCountMask);
}

bool EventTable::is_valid() const { return std::ranges::find(slots, 0) != slots.end(); }

}  // namespace graft::core
