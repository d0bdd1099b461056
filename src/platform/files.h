#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace graft::core {

using StartCheck = std::function<void(std::string_view start)>;

// The whole file, or standard input for "-". `check` sees the first bytes before the rest is read.
std::string read_file(const std::string& path, size_t max_bytes = SIZE_MAX,
                      const StartCheck& check = nullptr);

// Fails, naming the option max-input-mb, if `size` is past it.
void require_input_size(size_t size, size_t max_bytes, const std::string& name);

// Replaces the file in one step: whatever fails, `path` holds either the old bytes or the new.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace graft::core
