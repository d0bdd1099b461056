#include "text/sentence_stream.h"

#include <algorithm>

#include "base/strings.h"
#include "base/table.h"
#include "text/sentence_splitter.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

size_t line_ends_in(std::string_view text) {
  const auto feeds = std::ranges::count(text, '\n');
  return feeds > 0 ? feeds : std::ranges::count(text, '\r');
}

bool is_only_spaces(std::string_view line) {
  return std::ranges::all_of(decode(line),
                             [](char32_t character) { return classify(character) == CharacterClass::space; });
}

}  // namespace

SentenceStream::SentenceStream(std::string name, const std::string& encoding, size_t max_line_bytes,
                               Input input, Tokenise tokenise)
    : lines_(std::move(name), encoding, max_line_bytes),
      max_bytes_(max_line_bytes),
      input_(input),
      tokenise_(std::move(tokenise)) {
  if (input == Input::text) lines_.wrap_long_lines();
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
  if (paragraph_.text.empty()) paragraph_ = {"", line.number, line.start};

  if (input_ == Input::conllu) {
    has_rows_ = has_rows_ || !trim(line.content).starts_with('#');
    paragraph_.text.append(line.content) += '\n';
    if (paragraph_.text.size() <= max_bytes_) return;
    fail(Fault::limit, "{}:{}: the sentence has more than {} KiB; the option max-line-kb sets this limit",
         lines_.name(), paragraph_.line, max_bytes_ >> 10U);
  }
  paragraph_.text += line.whole;
  // Text with no end of a sentence is searched again only when it has doubled, which keeps the time linear.
  constexpr size_t kAlwaysSearched = 1024;
  if (searched_size_ < kAlwaysSearched || paragraph_.text.size() > std::min(2 * searched_size_, max_bytes_))
    take_sentences(false);
  if (paragraph_.text.size() > max_bytes_) take_sentences(true);
}

void SentenceStream::close_paragraph() {
  if (input_ == Input::text) take_sentences(true);
  if (!is_spoilt_ && has_rows_) ready_.push_back(std::move(paragraph_));
  paragraph_.text.clear();
  is_spoilt_ = has_rows_ = false;
}

void SentenceStream::take_sentences(bool takes_last) {
  const std::vector<Token> tokens = tokenise_(paragraph_.text);
  std::vector<int> ends = find_sentence_starts(tokens);
  if (takes_last && !tokens.empty()) ends.push_back(size_of(tokens));
  const std::string_view text = paragraph_.text;
  size_t taken = 0;
  const auto advance = [&](size_t to) {
    paragraph_.line += line_ends_in(text.substr(taken, to - taken));
    paragraph_.start += to - taken;
    taken = to;
  };
  int first = 0;
  for (const int end : ends) {
    advance(tokens[first].begin);
    ready_.push_back(
        {std::string(text.substr(taken, tokens[end - 1].end - taken)), paragraph_.line, paragraph_.start});
    first = end;
  }
  advance(first < size_of(tokens) ? tokens[first].begin : text.size());
  paragraph_.text.erase(0, taken);
  searched_size_ = paragraph_.text.size();
}

}  // namespace graft::core
