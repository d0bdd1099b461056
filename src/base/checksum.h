#pragma once

#include <cstdint>
#include <string_view>

namespace graft::core {

// XXH3, 64 bits.
uint64_t checksum(std::string_view bytes, uint64_t seed = 0);

}  // namespace graft::core
