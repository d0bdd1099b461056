#include "text/line_stream.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "platform/files.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

constexpr size_t kDecodedBlock = size_t{1} << 16U;
constexpr size_t kEncodingEvidence = 4096;
constexpr char kEndOfDosFile = '\x1A';

// The two ends of a word past the limit are kept, as they show where the sentences beside it end and begin.
constexpr size_t kKeptOfLongWord = 16;

// The offset of the UTF-8 character that has the byte at `offset`.
size_t character_start(std::string_view text, size_t offset) {
  for (int back = 0; back < 3 && offset > 0 && offset < text.size() && (text[offset] & 0xC0) == 0x80; ++back)
    --offset;
  return offset;
}

std::string_view content_of(std::string_view line) {
  while (line.starts_with("\uFEFF")) line.remove_prefix(3);  // files are often joined with their marks
  while (line.ends_with('\n') || line.ends_with('\r') || line.ends_with(kEndOfDosFile)) line.remove_suffix(1);
  return line;
}

}  // namespace

LineStream::LineStream(std::string name, const std::string& encoding, size_t max_line_bytes)
    : name_(std::move(name)), max_line_bytes_(max_line_bytes) {
  if (encoding == "auto") return;
  encoding_ = encoding;
  transcoder_.emplace(encoding);
}

void LineStream::feed(std::string_view bytes) {
  if (is_finished_) fail(Fault::argument, "{}: bytes came after the end of the input", name_);
  if (2 * fed_taken_ >= fed_.size()) fed_.erase(0, std::exchange(fed_taken_, 0));
  fed_ += bytes;
}

std::optional<Line> LineStream::next(const Monitor& monitor) {
  if (failure_) throw Error(*failure_);
  while (true) {
    const std::optional<size_t> end = find_line_end();
    const std::string_view line = std::string_view(text_).substr(taken_, end.value_or(scanned_) - taken_);
    if (is_abridging_ && !skip_long_word(line, end.has_value())) {
      if (!try_decoding_more(monitor)) return std::nullopt;
      continue;
    }
    if (line.data() != text_.data() + taken_) continue;  // the middle of a long word has just been skipped
    if (const size_t piece = wrapping_point(line); piece > 0) {
      taken_ += piece;
      scanned_ = taken_;
      return take(line.substr(0, piece), line_number_ + 1, monitor);
    }
    const bool is_too_long = line.size() > max_line_bytes_ && content_of(line).size() > max_line_bytes_;
    if (is_skipping_line_ || is_too_long) {
      taken_ += line.size();
      line_start_ += line.size();
      if (!std::exchange(is_skipping_line_, !end)) {
        fail(Fault::limit, "{}:{}: the line has more than {} KiB; the option max-line-kb sets this limit",
             name_, ++line_number_, max_line_bytes_ >> 10U);
      }
      if (end) continue;
    } else if (end) {
      taken_ = *end;
      if (at_end() && !line.ends_with(line_end_) && content_of(line).empty()) return std::nullopt;
      return take(line, ++line_number_, monitor);
    }
    if (!try_decoding_more(monitor)) return std::nullopt;
  }
}

bool LineStream::try_decoding_more(const Monitor& monitor) {
  try {
    return decode_more(monitor);
  } catch (const Error& error) {
    if (error.fault() != Fault::cancelled) failure_ = error;
    throw;
  }
}

// Passes over all that has come of a long word but its last few bytes, and says whether its end was there.
bool LineStream::skip_long_word(std::string_view line, bool is_whole) {
  const size_t space = line.find_first_of(kAsciiSpaces);
  const size_t word_end = std::min(space, line.size());
  const size_t count = character_start(line, word_end - std::min(word_end, kKeptOfLongWord));
  taken_ += count;
  line_start_ += count;
  skipped_ += count;
  is_abridging_ = space == std::string_view::npos && !is_whole;
  return !is_abridging_;
}

Line LineStream::take(std::string_view bytes, size_t number, const Monitor& monitor) {
  const size_t start = std::exchange(line_start_, line_start_ + bytes.size());
  const size_t skipped = std::exchange(skipped_, 0);
  const std::string_view whole = as_utf8(bytes, number, monitor);
  line_start_ = start + whole.size();
  return {whole, content_of(whole), number, start, skipped};
}

// Where to wrap a long line, or zero for no wrapping: before the last word that starts within the limit or,
// if the line starts with a word that is past it, after that word's first few bytes.
size_t LineStream::wrapping_point(std::string_view line) {
  if (!wraps_ || line.size() <= max_line_bytes_) return 0;
  const std::string_view window = line.substr(0, max_line_bytes_);
  const size_t before_last_word = window.find_last_of(" \t\r", window.find_last_not_of(" \t\r\n")) + 1;
  if (before_last_word > 0) return before_last_word;
  if (content_of(line).size() <= max_line_bytes_) return 0;
  const size_t word_end = window.find_first_of(kAsciiSpaces);
  is_abridging_ = word_end == std::string_view::npos;
  return is_abridging_ ? character_start(line, kKeptOfLongWord) : word_end;
}

std::optional<size_t> LineStream::find_line_end() {
  const std::string_view text = text_;
  if (line_end_ == 0) {
    scanned_ = std::min(text.find_first_of("\r\n", scanned_), text.size());
    // Text that went through Windows twice ends its lines in CR CR LF.
    const std::string_view ending = text.substr(scanned_, 3);
    const size_t other = ending.find_first_not_of('\r');
    if (other == std::string_view::npos && ending.size() < 3 && !is_drained_) return std::nullopt;
    line_end_ = ending.empty() || (other != std::string_view::npos && ending[other] == '\n') ? '\n' : '\r';
  }
  const size_t found = line_end_ == '\n' ? text.find('\n', scanned_) : text.find_first_of("\r\n", scanned_);
  scanned_ = std::min(found, text.size());
  if (found == std::string_view::npos)
    return is_drained_ && taken_ < text.size() ? std::optional(text.size()) : std::nullopt;
  if (text.substr(found) == "\r" && !is_drained_) return std::nullopt;
  scanned_ += text.substr(found).starts_with("\r\n") ? 2 : 1;
  return scanned_;
}

std::string_view LineStream::as_utf8(std::string_view line, size_t number, const Monitor& monitor) {
  if (line.find('\0') != std::string_view::npos)
    fail(Fault::data, "{}:{}: the line has a NUL, which no text has", name_, number);
  const std::optional<size_t> fault = find_invalid_utf8(line);
  if (!fault) {
    const bool is_doubtful =
        has_guessed_western_ && !shows_utf8(line) &&
        std::ranges::any_of(line, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
    if (!is_doubtful) return line;
    return western_line_ = guess_western(line).value_or(std::string(line));
  }
  if (!encoding_.empty()) fail(Fault::data, "{}:{}: the line is not valid {}", name_, number, encoding_);
  std::optional<std::string> western = guess_western(line);
  if (!western) {
    fail(Fault::data,
         "{}:{}: the byte 0x{:02X} is not UTF-8, and the line does not look like Windows-1252; the option "
         "encoding names another",
         name_, number, static_cast<unsigned char>(line[*fault]));
  }
  if (!std::exchange(has_guessed_western_, true)) {
    monitor.warn(
        fmt::format("{}:{}: lines that are not UTF-8, from this one on, are read as Windows-1252; the option "
                    "encoding names "
                    "another",
                    name_, number));
  }
  return western_line_ = std::move(*western);
}

bool LineStream::decode_more(const Monitor& monitor) {
  if (is_drained_) return false;
  monitor.check_cancelled();
  text_.erase(0, taken_);
  scanned_ -= std::exchange(taken_, 0);
  std::string_view block = next_block();
  if (gunzip_ && gunzip_->has_trailing_bytes() && !std::exchange(has_warned_of_trailing_bytes_, true))
    monitor.warn(name_ + ": the bytes after the gzip data are passed over");

  if (block.empty() && !is_finished_) return false;
  is_drained_ = block.empty();
  if (!has_encoding_) {
    first_bytes_ += block;
    // The encoding is chosen at the first line end at the latest, so that a person who types gets an answer.
    if (first_bytes_.size() < kEncodingEvidence && !is_drained_ &&
        first_bytes_.find('\n') == std::string::npos)
      return true;
    choose_encoding(monitor);
    block = first_bytes_;
  }
  if (transcoder_) {
    transcoder_->convert(block, is_drained_, text_);
  } else {
    text_ += block;
  }
  return true;
}

std::string_view LineStream::next_block() {
  std::string_view bytes = std::string_view(fed_).substr(fed_taken_);
  if (!has_started_) {
    if (bytes.size() < 2 && bytes != "\n" && !is_finished_) return {};
    if (is_gzip(bytes)) gunzip_.emplace(name_);
    has_started_ = true;
  }
  const std::string_view block = gunzip_ ? gunzip_->next_block(bytes) : bytes.substr(0, kDecodedBlock);
  fed_taken_ = gunzip_ ? fed_.size() - bytes.size() : fed_taken_ + block.size();
  if (gunzip_ && block.empty() && is_finished_) gunzip_->finish();
  return block;
}

void LineStream::choose_encoding(const Monitor& monitor) {
  has_encoding_ = true;
  const std::string_view start = std::string_view(first_bytes_).substr(0, kEncodingEvidence);
  if (const char* packing = detect_packing(start))
    fail(Fault::io, "{}: this is not text, but is packed with {}; unpack it first, as Graft undoes only gzip",
         name_, packing);
  if (transcoder_) return;
  const DetectedEncoding detected = detect_encoding(start);
  encoding_ = detected.name;
  if (detected.is_guess)
    monitor.warn(fmt::format("{}: read as {}; the option encoding names another", name_, encoding_));
  if (encoding_.empty() && std::ranges::count(start, '\0') > 3 + std::ssize(start) / 100)
    fail(Fault::io,
         "{}: this is not text; unpack it first if it is an archive, or is compressed by other than gzip",
         name_);
  if (encoding_.empty() || encoding_ == "UTF-8") return;
  try {
    transcoder_.emplace(encoding_);
  } catch (const Error&) {
    fail(Fault::io, "{}: this system does not know the encoding '{}'; the option encoding names another",
         name_, encoding_);
  }
}

void decode_file(std::string_view bytes, const std::string& name, const std::string& encoding,
                 size_t max_bytes, const Monitor& monitor, std::string& text) {
  // The size is measured first, so that a decompression bomb takes no memory.
  size_t size = bytes.size();
  if (is_gzip(bytes)) {
    Gunzip gunzip(name);
    std::string_view rest = bytes;
    size = 0;
    for (size_t block = 1; block > 0 && size <= max_bytes; size += block) {
      monitor.check_cancelled();
      block = gunzip.next_block(rest).size();
    }
  }
  require_input_size(size, max_bytes, name);
  text.reserve(size + 1);
  LineStream lines(name, encoding);
  while (!lines.at_end()) {
    bytes.empty() ? lines.finish() : lines.feed(bytes.substr(0, kDecodedBlock));
    bytes.remove_prefix(std::min(bytes.size(), kDecodedBlock));
    while (const std::optional<Line> line = lines.next(monitor)) text.append(line->content) += '\n';
  }
  std::ranges::replace(text, '\r', '\n');
}

}  // namespace graft::core
