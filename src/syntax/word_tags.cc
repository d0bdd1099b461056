#include "syntax/word_tags.h"

#include <algorithm>
#include <array>

namespace graft::core {

void copy_leaf_tags(const Tree& tree, gsl::span<Word> words) {
  static constexpr auto kUniversalTags =
      std::to_array<std::string_view>({"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM",
                                       "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"});
  const std::vector<std::string> tags = tree.tags();
  const bool are_universal = std::ranges::all_of(
      tags, [](const std::string& tag) { return std::ranges::count(kUniversalTags, tag) > 0; });
  for (size_t word = 0; word < tags.size(); ++word) {
    OptionalText& own = are_universal ? words[word].upos : words[word].xpos;
    if (own.empty() && tags[word] != kNoTag) own = OptionalText(tags[word]);
  }
}

}  // namespace graft::core
