#include "pipeline/envelope.h"

#include <array>
#include <bit>
#include <cstring>

#include "base/checksum.h"
#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

static_assert(std::endian::native == std::endian::little, "a model's tables are used in place");

// As in PNG, the first byte and the line ends show up a transfer as text.
constexpr std::string_view kMagic{"\x89GRAFT\r\n", 8};

struct Header {
  std::array<char, kMagic.size()> magic;
  uint32_t version;
  uint32_t version_check;  // the complement, which tells a newer file from a damaged one
  uint64_t size;
  uint64_t checksum;
};
static_assert(sizeof(Header) == 32);

}  // namespace

std::string seal(size_t size, const std::function<void(char* message)>& write, uint32_t version) {
  std::string file(sizeof(Header) + size, '\0');
  write(file.data() + sizeof(Header));
  Header header{.version = version,
                .version_check = ~version,
                .size = size,
                .checksum = checksum(std::string_view(file).substr(sizeof(Header)))};
  kMagic.copy(header.magic.data(), kMagic.size());
  std::memcpy(file.data(), &header, sizeof header);
  return file;
}

void check_magic(std::string_view start) {
  if (start.empty()) fail(Fault::model, "the model file is empty");
  if (!kMagic.starts_with(start.substr(0, kMagic.size()))) {
    const size_t first = start.find_first_not_of(kAsciiSpaces);
    const bool is_treebank = first != std::string_view::npos && start[first] == '(';
    fail(Fault::model, "this is not a Graft model{}",
         is_treebank ? "; it looks like a treebank, from which one can be trained" : "");
  }
}

size_t stated_file_size(std::string_view start) {
  Header header{};
  if (start.size() < sizeof header) return SIZE_MAX;
  std::memcpy(&header, start.data(), sizeof header);
  return sizeof header + header.size;
}

Unsealed unseal(std::string_view file) {
  check_magic(file);
  Header header{};
  if (file.size() < sizeof header)
    fail(Fault::model, "the model is cut short, within its header; copy it again");
  std::memcpy(&header, file.data(), sizeof header);
  const std::string_view message = file.substr(sizeof header);

  if (header.version != ~header.version_check || header.version == 0)
    fail(Fault::model, "the model's header is damaged; copy it again");
  if (header.version > kFormatVersion) {
    fail(Fault::model, "the model has format version {}, and this Graft reads up to {}; use a newer Graft",
         header.version, kFormatVersion);
  }
  if (message.size() < header.size) {
    fail(Fault::model, "the model is cut short: it has {} of its {} bytes; copy it again", file.size(),
         header.size + sizeof header);
  }
  if (message.size() > header.size || checksum(message) != header.checksum) {
    fail(Fault::model, "the model is damaged: its checksum does not match; copy it again");
  }
  return {header.version, message};
}

}  // namespace graft::core
