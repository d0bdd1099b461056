#pragma once

#include <string>
#include <string_view>

namespace graft::core {

// What messages call a path, where "-" is standard input.
inline std::string input_name(const std::string& path) { return path == "-" ? "standard input" : path; }

// A file, or standard input for "-", that is read a block at a time.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  // Zero if the system cannot tell, as for a pipe.
  size_t size() const;
  // Waits for some bytes, and gives them until the next call. There are none at the end.
  std::string_view next_block();

 private:
  std::string path_;
  std::string block_;
  int file_;
};

}  // namespace graft::core
