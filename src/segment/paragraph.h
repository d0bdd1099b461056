#pragma once

#include <deque>
#include <functional>

#include "segment/passage.h"
#include "text/line_stream.h"

namespace graft::core {

// The part of a paragraph of running text whose sentences have not been taken yet. Each word is cut once, but
// for the last of a line, which the next line may change: "Dr." is one token only if more words follow.
class Paragraph {
 public:
  using Tokenise = std::function<std::vector<Word>(std::string_view)>;

  explicit Paragraph(Tokenise tokenise) : tokenise_(std::move(tokenise)) {}

  size_t size() const { return text_.size(); }
  void append(const Line& line);

  // Moves each sentence whose end is certain to `ready`, and with `takes_last` the rest too.
  void take_sentences(bool takes_last, std::deque<Passage>& ready);

 private:
  void tokenise_new_text();
  // Whether the words from `first` up to `end` are those that their text would be cut into on its own.
  bool stand_alone(int first, int end) const;

  Tokenise tokenise_;
  std::string text_;
  size_t line_ = 1;  // the place of `text_` in the input
  size_t start_ = 0;
  std::vector<Word> words_;  // of `text_` as it was when sentences were last taken
  // Each place in `text_` where the middle of a long word is missing, with the number of its bytes.
  std::deque<std::pair<int, size_t>> gaps_;
};

}  // namespace graft::core
