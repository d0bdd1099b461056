#include "treebank/string_reader.h"

#include "base/error.h"
#include "base/strings.h"
#include "text/tokeniser.h"
#include "treebank/json_input.h"
#include "treebank/phrases.h"

namespace graft::core {

std::optional<Tree> StringReader::next() {
  while (!rest_.empty()) {
    const std::string_view line = take_line(rest_);
    start_tree(position_of(line));
    Sentence sentence;
    try {
      if (format_ == TreebankFormat::json && !is_blank(line)) return read_json_tree(line, max_depth_);
      if (format_ == TreebankFormat::tagged) sentence = split_tagged(line);
    } catch (const Error& error) {
      reject_tree(error.what());
    }
    if (format_ == TreebankFormat::tokens) sentence.tokens = split_tokens(line);
    if (format_ == TreebankFormat::lines) sentence.tokens = tokenise_without_model(line);
    if (!sentence.tokens.empty()) return bare_tree(sentence.tokens, sentence.tags);
  }
  return std::nullopt;
}

bool StringReader::is_tagged(std::string_view text) {
  constexpr size_t kBytesTried = 4096;
  std::vector<std::string_view> tokens = split(text.substr(0, kBytesTried));
  if (text.size() > kBytesTried && !tokens.empty()) tokens.pop_back();
  return std::ranges::all_of(
      tokens, [](std::string_view token) { return token.find('/', 1) != std::string_view::npos; });
}

}  // namespace graft::core
