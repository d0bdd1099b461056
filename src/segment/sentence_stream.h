#pragma once

#include <deque>
#include <functional>
#include <vector>

#include "segment/input_options.h"
#include "segment/paragraph.h"
#include "text/line_stream.h"

namespace graft::core {

// Cuts a stream of bytes into sentences: its lines, the sentences of its paragraphs, or its CoNLL-U blocks.
class SentenceStream {
 public:
  SentenceStream(std::string name, const InputOptions& options, Paragraph::Tokenise tokenise);

  void feed(std::string_view bytes) { lines_.feed(bytes); }
  void finish() { lines_.finish(); }
  Input input() const { return input_; }
  // The next sentence, or nothing if more bytes are needed or the input has ended. It fails as
  // `LineStream::next` does.
  std::optional<Passage> next(const Monitor& monitor);

 private:
  void add_line(const Line& line, const Monitor& monitor);
  void close_paragraph();
  void add_running_text(const Line& line);
  void add_conllu_line(const Line& line);

  LineStream lines_;
  size_t max_bytes_;
  Input input_;

  Paragraph paragraph_;       // of running text
  size_t searched_size_ = 0;  // of `paragraph_`, when it was last searched for sentences
  Passage block_;             // of CoNLL-U
  bool is_spoilt_ = false;    // a CoNLL-U block that lost a line
  bool has_rows_ = false;
  bool has_seen_stray_return_ = false;
  std::deque<Passage> ready_;
  std::optional<Error> failure_;  // thrown once the sentences before it have been taken
};

}  // namespace graft::core
