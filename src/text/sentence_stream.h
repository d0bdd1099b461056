#pragma once

#include <deque>
#include <functional>
#include <vector>

#include "text/line_stream.h"
#include "text/sentence.h"

namespace graft::core {

// In the order of the option "input".
enum class Input { lines, text, tokens, tagged, conllu, json };

// Cuts a stream of bytes into sentences: its lines, the sentences of its paragraphs, or its CoNLL-U blocks.
class SentenceStream {
 public:
  using Tokenise = std::function<std::vector<Token>(std::string_view)>;

  SentenceStream(std::string name, const std::string& encoding, size_t max_line_bytes, Input input,
                 Tokenise tokenise);

  void feed(std::string_view bytes) { lines_.feed(bytes); }
  void finish() { lines_.finish(); }
  Input input() const { return input_; }
  // As `LineStream::next`.
  std::optional<Passage> next(const Monitor& monitor);

 private:
  void add_line(const Line& line, const Monitor& monitor);
  void close_paragraph();
  void take_sentences(bool takes_last);

  LineStream lines_;
  size_t max_bytes_;
  Input input_;
  Tokenise tokenise_;
  Passage paragraph_;         // what has not been given yet
  size_t searched_size_ = 0;  // of `paragraph_`, when it was last searched for sentences
  bool is_spoilt_ = false;    // a CoNLL-U block that lost a line
  bool has_rows_ = false;
  bool has_seen_stray_return_ = false;
  std::deque<Passage> ready_;
  std::optional<Error> failure_;  // it waits for the sentences before it
};

}  // namespace graft::core
