#include "text/gunzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

#include "base/error.h"

namespace graft::core {
namespace {

constexpr size_t kInflatedBlock = size_t{1} << 17U;
constexpr int kGzipWindowBits = 16 + MAX_WBITS;

}  // namespace

Gunzip::Gunzip(std::string name)
    : name_(std::move(name)), block_(kInflatedBlock, '\0'), stream_(std::make_unique<z_stream>()) {
  if (inflateInit2(stream_.get(), kGzipWindowBits) != Z_OK) throw std::bad_alloc();
}

Gunzip::~Gunzip() { inflateEnd(stream_.get()); }

std::string_view Gunzip::next_block(std::string_view& input) {
  stream_->next_out = reinterpret_cast<Bytef*>(block_.data());
  stream_->avail_out = kInflatedBlock;
  do {
    if (!is_inside_member_) {
      input.remove_prefix(std::min(input.find_first_not_of('\0'), input.size()));  // padding, as gzip allows
      has_trailing_bytes_ =
          has_trailing_bytes_ || !kGzipMagic.starts_with(input.substr(0, kGzipMagic.size()));
      if (has_trailing_bytes_) input = {};
      if (input.empty()) break;
      inflateReset(stream_.get());
    }
    const auto offered = static_cast<uInt>(std::min(input.size(), kInflatedBlock));
    stream_->next_in = reinterpret_cast<const Bytef*>(input.data());
    stream_->avail_in = offered;
    const int status = inflate(stream_.get(), Z_NO_FLUSH);
    input.remove_prefix(offered - stream_->avail_in);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
      fail(Fault::io, "{}: the gzip data is damaged: {}", name_, stream_->msg == nullptr ? "" : stream_->msg);
    is_inside_member_ = status != Z_STREAM_END;
  } while (stream_->avail_out == kInflatedBlock && !input.empty());
  return {block_.data(), kInflatedBlock - stream_->avail_out};
}

void Gunzip::finish() const {
  if (is_inside_member_) fail(Fault::io, "{}: the gzip data is cut short", name_);
}

}  // namespace graft::core
