#include "syntax/punctuation.h"

#include <array>

#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {

bool is_punctuation(std::string_view word, std::string_view tag) {
  if (tag.empty() || tag == kNoTag) {
    // Unicode counts these signs as punctuation, but they are read aloud as words. It counts the grave accent
    // as a symbol, but Penn uses it as a quote.
    constexpr std::u32string_view kSpoken = U"#%&@";
    return std::ranges::all_of(decode(canonical_spelling(word)), [&](char32_t character) {
      return character == U'`' || (classify(character) == CharacterClass::punctuation &&
                                   kSpoken.find(character) == std::u32string_view::npos);
    });
  }
  constexpr auto kNames = std::to_array<std::string_view>(
      {"PUNCT", "PU", "PUL", "PUR", "HYPH", "NFP", "-LRB-", "-RRB-", "$(", "$[", "$,", "$."});
  return tag.find_first_not_of(",.:;!?`'\"()") == std::string_view::npos ||
         std::ranges::count(kNames, tag) > 0;
}

std::vector<int> spoken_tokens(const Sentence& sentence) {
  std::vector<int> tokens;
  for (int node = 0; node < sentence.tree.size(); ++node) {
    const int token = sentence.tree.nodes[node].begin;
    if (sentence.tree.is_tag(node) &&
        !is_punctuation(sentence.words[token].form, sentence.tree.nodes[node].label))
      tokens.push_back(token);
  }
  return tokens;
}

}  // namespace graft::core
