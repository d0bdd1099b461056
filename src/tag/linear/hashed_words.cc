#include "tag/linear/hashed_words.h"

#include "base/checksum.h"
#include "base/hash.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {

HashedWords::HashedWords(gsl::span<const std::string> spellings)
    : words_(spellings.size() + size_t{2} * kMargin) {
  for (size_t position = 0; position < spellings.size(); ++position) {
    const std::u32string characters = decode(spellings[position]);
    const std::u32string lower = lowercase(characters);
    HashedWord& word = words_[position + kMargin];
    word.lower = checksum(encode(lower));
    word.shape = checksum(word_shape(characters));
    for (size_t i = 0; i < word.prefixes.size(); ++i)
      word.prefixes[i] = hash_of(i == 0 ? 0 : word.prefixes[i - 1], i < lower.size() ? lower[i] : 0);
    for (size_t i = 0; i < word.suffixes.size(); ++i)
      word.suffixes[i] =
          hash_of(i == 0 ? 0 : word.suffixes[i - 1], i < lower.size() ? lower[lower.size() - 1 - i] : 0);
  }
}

void HashedWords::set_tags(int position, std::string_view coarse, std::string_view fine) {
  HashedWord& word = words_[position + kMargin];
  word.coarse = checksum(coarse);
  word.fine = checksum(fine, word.coarse);
}

}  // namespace graft::core
