#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/monitor.h"
#include "platform/transcoder.h"
#include "text/encoding.h"
#include "text/gunzip.h"

namespace graft::core {

struct Line {
  std::string_view whole;  // with its line end and any byte-order mark; valid until the stream is next used
  std::string_view content;
  size_t number = 0;
  size_t start = 0;  // in the whole text as UTF-8
  size_t skipped =
      0;  // when wrapping, the bytes of a word past the limit that were left out just before this
};

// The one way from bytes to text: it undoes gzip and the encoding, and cuts at any kind of line end. Bytes
// come in pieces of any size, and little more than a line is held.
class LineStream {
 public:
  // `encoding` is iconv's name for one, or "auto".
  LineStream(std::string name, const std::string& encoding, size_t max_line_bytes = SIZE_MAX);

  // Makes a line that is past the limit come in pieces, cut at spaces, and not fail.
  void wrap_long_lines() { wraps_ = true; }

  void feed(std::string_view bytes);
  void finish() { is_finished_ = true; }

  // The next line, or nothing if more bytes are needed or the input has ended. After a fault in the data or a
  // limit, the next call gives the next line. An I/O fault is final.
  std::optional<Line> next(const Monitor& monitor);
  bool at_end() const { return is_drained_ && taken_ == text_.size(); }
  const std::string& name() const { return name_; }

 private:
  bool decode_more(const Monitor& monitor);
  bool try_decoding_more(const Monitor& monitor);
  std::string_view next_block();
  void choose_encoding(const Monitor& monitor);
  std::optional<size_t> find_line_end();
  std::string_view as_utf8(std::string_view line, size_t number, const Monitor& monitor);
  size_t wrapping_point(std::string_view line);
  bool skip_long_word(std::string_view line, bool is_whole);
  Line take(std::string_view bytes, size_t number, const Monitor& monitor);

  std::string name_;
  std::string encoding_;  // empty while it may be UTF-8 or Windows-1252
  size_t max_line_bytes_;
  bool wraps_ = false;
  std::optional<Error> failure_;

  std::string fed_;
  size_t fed_taken_ = 0;
  bool is_finished_ = false;
  bool has_started_ = false;
  std::optional<Gunzip> gunzip_;
  bool has_warned_of_trailing_bytes_ = false;

  std::string first_bytes_;
  bool has_encoding_ = false;
  std::optional<Transcoder> transcoder_;
  bool is_drained_ = false;

  std::string text_;
  size_t taken_ = 0;
  size_t scanned_ = 0;  // no line end comes between `taken_` and here
  char line_end_ = 0;   // the first one decides, so a stray CR in a line is only a space
  bool is_skipping_line_ = false;
  bool is_abridging_ = false;  // in the middle of a word that is past the limit
  size_t skipped_ = 0;         // the bytes of that word that have been left out
  std::string western_line_;
  bool has_guessed_western_ = false;
  size_t line_number_ = 0;
  size_t line_start_ = 0;
};

// Appends a whole file's text to `text`, with LF after each line. After a failure it has the lines before it.
void decode_file(std::string_view bytes, const std::string& name, const std::string& encoding,
                 size_t max_bytes, const Monitor& monitor, std::string& text);

}  // namespace graft::core
