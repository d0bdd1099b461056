#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

// The header of a model file: a magic number, the format version, and the message's length and checksum.
namespace graft::core {

inline constexpr uint32_t kFormatVersion = 2;

// The bytes of a file: a header, and then the message of `size` bytes that `write` fills in.
std::string seal(size_t size, const std::function<void(char* message)>& write,
                 uint32_t version = kFormatVersion);
inline std::string seal(std::string_view message, uint32_t version = kFormatVersion) {
  return seal(
      message.size(), [&](char* place) { message.copy(place, message.size()); }, version);
}

// Fails unless these are the first bytes of a model.
void check_magic(std::string_view start);

// The size of the whole file as the header at its `start` gives it, or the largest size if that is not all
// there.
size_t stated_file_size(std::string_view start);

struct Unsealed {
  uint32_t version;
  std::string_view message;
};

// The message inside `file`, after every check on the header.
Unsealed unseal(std::string_view file);

}  // namespace graft::core
