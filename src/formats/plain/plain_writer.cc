#include "formats/plain/plain_writer.h"

#include "text/spelling.h"

namespace graft::core {
namespace {

std::string to_line(const Sentence& sentence, gsl::span<const std::string> tags) {
  std::string line;
  for (size_t word = 0; word < sentence.words.size(); ++word) {
    if (!line.empty()) line += ' ';
    append_unspaced(sentence.words[word].form, line);
    if (!tags.empty()) append_unspaced("/" + tags[word], line);
  }
  return line;
}

}  // namespace

std::string to_token_line(const Sentence& sentence) { return to_line(sentence, {}); }

std::string to_tagged_line(const Sentence& sentence) { return to_line(sentence, sentence.tree.tags()); }

}  // namespace graft::core
