#pragma once

#include <string>

namespace graft::core {

// The text of a small file of settings, such as head rules, decoded as any other input is. Fails for a file
// of more than a MiB before reading the rest of it.
std::string read_settings_file(const std::string& path);

}  // namespace graft::core
