#include "segment/sentence_stream.h"

#include <algorithm>

#include "base/strings.h"
#include "base/table.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

bool is_only_spaces(std::string_view line) {
  return std::ranges::all_of(decode(line),
                             [](char32_t character) { return classify(character) == CharacterClass::space; });
}

}  // namespace

SentenceStream::SentenceStream(std::string name, const InputOptions& options, Paragraph::Tokenise tokenise)
    : lines_(std::move(name), options.encoding, options.max_line_bytes),
      max_bytes_(options.max_line_bytes),
      input_(options.input),
      paragraph_(std::move(tokenise)) {
  if (input_ == Input::text) lines_.wrap_long_lines();
}

std::optional<Passage> SentenceStream::next(const Monitor& monitor) {
  while (ready_.empty()) {
    if (failure_) throw *std::exchange(failure_, std::nullopt);
    try {
      if (const std::optional<Line> line = lines_.next(monitor)) {
        add_line(*line, monitor);
        continue;
      }
    } catch (const Error& error) {
      if (error.fault() == Fault::cancelled) throw;
      failure_ = error;
      is_spoilt_ = input_ == Input::conllu;
      if (input_ == Input::text) close_paragraph();
      continue;
    }
    if (lines_.at_end()) close_paragraph();
    if (ready_.empty()) return std::nullopt;
  }
  Passage passage = std::move(ready_.front());
  ready_.pop_front();
  if (passage.is_abridged) {
    fail(Fault::limit,
         "{}:{}: the sentence has a word of more than {} KiB; the option max-line-kb sets this limit",
         lines_.name(), passage.line, max_bytes_ >> 10U);
  }
  return passage;
}

void SentenceStream::add_line(const Line& line, const Monitor& monitor) {
  const size_t content_start = line.start + (line.content.data() - line.whole.data());
  if (input_ != Input::text && input_ != Input::conllu) {
    if (line.content.find('\r') != std::string_view::npos && !std::exchange(has_seen_stray_return_, true)) {
      monitor.warn(fmt::format("{}:{}: a CR inside a line is read as a space, as the first line ends in LF",
                               lines_.name(), line.number));
    }
    return ready_.push_back({std::string(line.content), line.number, content_start});
  }
  // In CoNLL-U, comments that stand apart belong to the next sentence.
  if (is_only_spaces(line.content))
    return input_ == Input::text || has_rows_ || is_spoilt_ ? close_paragraph() : void();
  if (is_spoilt_) return;
  input_ == Input::conllu ? add_conllu_line(line) : add_running_text(line);
}

void SentenceStream::add_conllu_line(const Line& line) {
  if (block_.text.empty()) block_ = {"", line.number, line.start};
  has_rows_ = has_rows_ || !trim(line.content).starts_with('#');
  block_.text.append(line.content) += '\n';
  if (block_.text.size() <= max_bytes_) return;
  fail(Fault::limit, "{}:{}: the sentence has more than {} KiB; the option max-line-kb sets this limit",
       lines_.name(), block_.line, max_bytes_ >> 10U);
}

void SentenceStream::add_running_text(const Line& line) {
  paragraph_.append(line);
  // Text with no end of a sentence is searched again only when it has doubled, which keeps the time linear.
  constexpr size_t kAlwaysSearched = 1024;
  if (searched_size_ >= kAlwaysSearched && paragraph_.size() <= std::min(2 * searched_size_, max_bytes_))
    return;
  paragraph_.take_sentences(false, ready_);
  if (paragraph_.size() > max_bytes_) paragraph_.take_sentences(true, ready_);
  searched_size_ = paragraph_.size();
}

void SentenceStream::close_paragraph() {
  if (input_ == Input::text) paragraph_.take_sentences(true, ready_);
  if (!is_spoilt_ && has_rows_) ready_.push_back(std::move(block_));
  block_.text.clear();
  searched_size_ = 0;
  is_spoilt_ = has_rows_ = false;
}

}  // namespace graft::core
