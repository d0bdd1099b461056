#include "text/settings_file.h"

#include "platform/files.h"
#include "text/line_stream.h"

namespace graft::core {

std::string read_settings_file(const std::string& path) {
  constexpr size_t kMostBytes = size_t{1} << 20U;
  std::string text;
  try {
    decode_file(read_file(path, kMostBytes), path, "auto", kMostBytes, {}, text);
  } catch (const Error& error) {
    if (error.fault() != Fault::limit) throw;
    fail(Fault::limit, "{}: a file of settings or rules may have at most 1 MiB, and this has more", path);
  }
  return text;
}

}  // namespace graft::core
