#include "pipeline/plain_words.h"

#include <algorithm>

#include "text/spelling.h"

namespace graft::core {

PlainWords::PlainWords(gsl::span<Word> words, const Vocabulary& vocabulary) {
  for (size_t index = 0; index < words.size(); ++index) {
    std::string& form = words[index].form;
    if (std::ranges::all_of(form, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; }))
      continue;
    std::string plain = plain_spelling(form);
    if (plain != form && !vocabulary.knows_word(canonical_spelling(form)))
      originals_.emplace_back(index, std::exchange(form, std::move(plain)));
  }
}

void PlainWords::restore(gsl::span<Word> words) const {
  for (const auto& [index, form] : originals_) words[index].form = form;
}

}  // namespace graft::core
