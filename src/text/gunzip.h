#pragma once

#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace graft::core {

inline constexpr std::string_view kGzipMagic = "\x1F\x8B";

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with(kGzipMagic); }

// Decompresses one or more gzip members a block at a time, so that the caller bounds the memory.
class Gunzip {
 public:
  // `name` is for messages.
  explicit Gunzip(std::string name);
  ~Gunzip();
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;

  // The next block of output, valid until the next call, or empty if more input is needed. It removes what it
  // reads from the front of `input`.
  std::string_view next_block(std::string_view& input);
  // Fails if the input stopped inside a member.
  void finish() const;

  // Whether bytes that are not gzip came after the data. They are passed over, as the gzip command does.
  bool has_trailing_bytes() const { return has_trailing_bytes_; }

 private:
  std::string name_;
  std::string block_;
  std::unique_ptr<z_stream_s> stream_;
  bool is_inside_member_ = true;
  bool has_trailing_bytes_ = false;
};

}  // namespace graft::core
