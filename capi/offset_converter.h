#pragma once

#include <graft/graft.h>

#include <algorithm>
#include <string_view>

namespace graft::capi::bulk {

struct Range {
  size_t begin = 0;
  size_t end = 0;
};

// Converts byte offsets in valid UTF-8 to another unit. It counts from the previous offset, so converting a
// text's offsets in order takes linear time.
class OffsetConverter {
 public:
  OffsetConverter(std::string_view text, graft_unit unit) : text_(text), unit_(unit) {}

  Range convert(Range bytes) { return {convert(bytes.begin), convert(bytes.end)}; }

 private:
  size_t convert(size_t offset) {
    offset = std::min(offset, text_.size());
    if (unit_ == GRAFT_UNIT_BYTES) return offset;
    while (bytes_ < offset) units_ += units_started_by(text_[bytes_++]);
    while (bytes_ > offset) units_ -= units_started_by(text_[--bytes_]);
    return units_;
  }

  // A continuation byte starts no character. A character of four bytes is a surrogate pair in UTF-16.
  size_t units_started_by(unsigned char byte) const {
    if ((byte & 0xC0U) == 0x80U) return 0;
    return unit_ == GRAFT_UNIT_UTF16 && byte >= 0xF0U ? 2 : 1;
  }

  std::string_view text_;
  graft_unit unit_;
  size_t bytes_ = 0;
  size_t units_ = 0;
};

}  // namespace graft::capi::bulk
