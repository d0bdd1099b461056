#include "platform/transcoder.h"

#include <iconv.h>

#include <array>
#include <cerrno>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

// To iconv, no name means the locale's encoding, and "//" starts flags that drop characters. With no flag
// after it, that is only how `iconv -l` ends each name.
const char* checked_name(const std::string& encoding) {
  const size_t flags = encoding.find("//");
  const bool has_flags = flags != std::string::npos && flags + 2 < encoding.size();
  return encoding.empty() || encoding[0] == '/' || has_flags ? "no such encoding" : encoding.c_str();
}

}  // namespace

Transcoder::Transcoder(const std::string& encoding)
    : converter_(iconv_open("UTF-8", checked_name(encoding))) {
  if (reinterpret_cast<intptr_t>(converter_) == -1) {
    if (errno == ENOMEM) throw std::bad_alloc();
    fail(Fault::option, "option 'encoding': this system does not know '{}'; 'iconv -l' lists those it does",
         excerpt(encoding));
  }
  if (encoding.find("-16") != std::string::npos) unit_ = 2;
  if (encoding.find("-32") != std::string::npos) unit_ = 4;
}

Transcoder::~Transcoder() { iconv_close(converter_); }

void Transcoder::convert(std::string_view bytes, bool is_last, std::string& text) {
  waiting_ += bytes;
  char* input = waiting_.data();
  size_t input_left = waiting_.size();
  std::array<char, 4096> block;
  const auto run = [&](char** from) {
    char* output = block.data();
    size_t room = block.size();
    const int fault = iconv(converter_, from, &input_left, &output, &room) == SIZE_MAX ? errno : 0;
    text.append(block.data(), output);
    return fault;
  };
  while (input_left > 0) {
    const int fault = run(&input);
    if (fault == EINVAL && !is_last) break;
    if (fault == 0 || fault == E2BIG) continue;
    text += '\xFF';
    const size_t skipped = std::min(unit_, input_left);
    input += skipped;
    input_left -= skipped;
  }
  waiting_.erase(0, waiting_.size() - input_left);
  if (is_last) run(nullptr);  // some encodings hold a letter back in case an accent follows
}

}  // namespace graft::core
