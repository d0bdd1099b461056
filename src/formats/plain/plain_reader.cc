#include "formats/plain/plain_reader.h"

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"
#include "segment/tokeniser.h"
#include "syntax/phrases.h"

namespace graft::core {

std::vector<Word> split_tokens(std::string_view text) {
  std::vector<Word> tokens;
  for (const std::string_view word : split(text, " \t\r")) {
    const auto begin = gsl::narrow<int>(word.data() - text.data());
    tokens.push_back({std::string(word), begin, begin + size_of(word)});
  }
  return tokens;
}

ParseInput split_tagged(std::string_view text) {
  ParseInput input{{split_tokens(text)}};
  for (Word& word : input.sentence.words) {
    const size_t slash = word.form.rfind('/');
    if (slash == std::string::npos || slash == 0) {
      fail(Fault::data, "the token at index {}, '{}', is not of the form word/TAG", input.tags.size(),
           excerpt(word.form));
    }
    input.tags.push_back(word.form.substr(slash + 1));
    word.form.resize(slash);
    word.end = word.begin + size_of(word.form);
  }
  return input;
}

bool PlainReader::is_tagged(std::string_view text) {
  constexpr size_t kBytesTried = 4096;
  std::vector<std::string_view> tokens = split(text.substr(0, kBytesTried));
  if (text.size() > kBytesTried && !tokens.empty()) tokens.pop_back();
  return std::ranges::all_of(
      tokens, [](std::string_view token) { return token.find('/', 1) != std::string_view::npos; });
}

std::optional<Sentence> PlainReader::next() {
  while (!rest_.empty()) {
    const std::string_view line = take_line(rest_);
    start_tree(position_of(line));
    ParseInput input;
    try {
      if (style_ == Style::tagged) input = split_tagged(line);
    } catch (const Error& error) {
      reject_tree(error.what());
    }
    if (style_ == Style::tokens) input.sentence.words = split_tokens(line);
    if (style_ == Style::text) input.sentence.words = tokenise_without_model(line);
    if (!input.words().empty()) return unannotated_sentence(input.words(), input.tags);
  }
  return std::nullopt;
}

}  // namespace graft::core
