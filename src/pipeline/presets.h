#pragma once

#include "options/options.h"

namespace graft::core {

// The values of the option "preset".
gsl::span<const std::string_view> preset_names();

// The preset in force. Naming a method and no preset asks for that method alone.
std::string_view preset_of(const Options& options);

// The value that a preset gives an option, or null.
const char* preset_value(std::string_view preset, std::string_view key);

// The options with the preset in force, and its values for the keys that are not set.
Options with_preset(const Options& options);

}  // namespace graft::core
