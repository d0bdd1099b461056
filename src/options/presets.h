#pragma once

#include <string_view>

namespace graft::core {

// The value that a preset gives an option, or null.
const char* preset_value(std::string_view preset, std::string_view key);

}  // namespace graft::core
