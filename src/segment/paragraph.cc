#include "segment/paragraph.h"

#include <algorithm>

#include "base/strings.h"
#include "base/table.h"
#include "segment/sentence_splitter.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

size_t line_ends_in(std::string_view text) {
  const auto feeds = std::ranges::count(text, '\n');
  return feeds > 0 ? feeds : std::ranges::count(text, '\r');
}

bool has_letter_or_digit(const Word& word) {
  return std::ranges::any_of(decode(word.form), [](char32_t character) {
    const CharacterClass kind = classify(character);
    return kind >= CharacterClass::upper && kind <= CharacterClass::mark;
  });
}

void shift_words(gsl::span<Word> words, int bytes) {
  for (Word& word : words) {
    word.begin += bytes;
    word.end += bytes;
  }
}

}  // namespace

void Paragraph::append(const Line& line) {
  if (text_.empty()) std::tie(line_, start_) = std::pair(line.number, line.start);
  if (line.skipped > 0) gaps_.emplace_back(size_of(text_), line.skipped);
  text_ += line.whole;
}

// No token holds an ASCII space, and only the last word of a text is cut differently for being the last. So
// the words before the space that comes before that word are settled.
void Paragraph::tokenise_new_text() {
  const auto last = std::find_if(words_.rbegin(), words_.rend(), has_letter_or_digit);
  const size_t space =
      last == words_.rend() ? std::string::npos : text_.find_last_of(kAsciiSpaces, last->begin);
  const int settled = space == std::string::npos ? 0 : static_cast<int>(space);
  while (!words_.empty() && words_.back().end > settled) words_.pop_back();
  std::vector<Word> more = tokenise_(std::string_view(text_).substr(settled));
  shift_words(more, settled);
  std::ranges::move(more, std::back_inserter(words_));
}

// The tokeniser looks at the characters beside a word, and splits the full stop off an abbreviation that ends
// its text.
bool Paragraph::stand_alone(int first, int end) const {
  const auto touch = [&](int next) {
    return next > 0 && next < size_of(words_) &&
           kAsciiSpaces.find(text_[words_[next].begin - 1]) == std::string_view::npos;
  };
  int last = end - 1;
  while (last > first && !has_letter_or_digit(words_[last])) --last;
  return !touch(first) && !touch(end) && !words_[last].form.ends_with('.');
}

void Paragraph::take_sentences(bool takes_last, std::deque<Passage>& ready) {
  tokenise_new_text();
  std::vector<int> ends = find_sentence_starts(words_);
  if (takes_last && !words_.empty()) ends.push_back(size_of(words_));

  const std::string_view text = text_;
  int taken = 0;
  const auto advance = [&](int to) {
    line_ += line_ends_in(text.substr(taken, to - taken));
    start_ += to - taken;
    for (; !gaps_.empty() && gaps_.front().first < to; gaps_.pop_front()) start_ += gaps_.front().second;
    taken = to;
  };
  int first = 0;
  for (const int end : ends) {
    advance(words_[first].begin);
    Passage passage{std::string(text.substr(taken, words_[end - 1].end - taken)), line_, start_};
    passage.is_abridged = !gaps_.empty() && gaps_.front().first < words_[end - 1].end;
    if (stand_alone(first, end)) passage.words.assign(words_.begin() + first, words_.begin() + end);
    shift_words(passage.words, -taken);
    ready.push_back(std::move(passage));
    first = end;
  }

  const bool has_more = first < size_of(words_);
  advance(has_more ? words_[first].begin : size_of(text));
  const bool keeps_words =
      has_more && (first == 0 || kAsciiSpaces.find(text[taken - 1]) != std::string_view::npos);
  words_.erase(words_.begin(), keeps_words ? words_.begin() + first : words_.end());
  shift_words(words_, -taken);
  for (auto& [place, bytes] : gaps_) place -= taken;
  text_.erase(0, taken);
}

}  // namespace graft::core
