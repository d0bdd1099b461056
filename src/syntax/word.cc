#include "syntax/word.h"

#include "text/spelling.h"

namespace graft::core {

Word& append_word(std::vector<Word>& words, std::string form) {
  const int begin = words.empty() ? 0 : words.back().end + 1;
  const int end = begin + static_cast<int>(form.size());
  return words.emplace_back(Word{std::move(form), begin, end});
}

std::vector<std::string> canonical_spellings(gsl::span<const Word> words) {
  std::vector<std::string> spellings;
  spellings.reserve(words.size());
  bool quoted = false;
  for (const Word& word : words) {
    std::string spelling = canonical_spelling(word.form);
    const bool is_last = spellings.size() + 1 == words.size();
    if (spelling == "\"") spelling = quoted || is_last ? "''" : "``";
    if (spelling == "``" || spelling == "''") quoted = spelling == "``";
    spellings.push_back(std::move(spelling));
  }
  return spellings;
}

}  // namespace graft::core
