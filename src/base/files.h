#pragma once

#include <string>
#include <string_view>

namespace graft::core {

// The whole file, or standard input for "-".
std::string read_file(const std::string& path);

// Replaces the file in one step: whatever fails, `path` holds either the old bytes or the new.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace graft::core
