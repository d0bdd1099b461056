#pragma once

#include <cstdint>
#include <string_view>

namespace graft::core {

// The 64-bit XXH3 hash of some bytes.
uint64_t checksum(std::string_view bytes, uint64_t seed = 0);

}  // namespace graft::core
