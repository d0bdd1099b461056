#pragma once

#include <string>
#include <string_view>

namespace graft::core {

// Turns a stream in any of the system's encodings into UTF-8. What it cannot read becomes the byte 0xFF,
// which no UTF-8 has, so that the fault is found with its line.
class Transcoder {
 public:
  explicit Transcoder(const std::string& encoding);
  ~Transcoder();
  Transcoder(const Transcoder&) = delete;
  Transcoder& operator=(const Transcoder&) = delete;

  // Appends to `text`. A character that is cut off waits for the next call, unless this is the last.
  void convert(std::string_view bytes, bool is_last, std::string& text);

 private:
  void* converter_;  // the system's handle
  size_t unit_ = 1;  // bytes to pass over after a fault
  std::string waiting_;
};

}  // namespace graft::core
