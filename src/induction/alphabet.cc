#include "induction/alphabet.h"

#include "base/error.h"
#include "syntax/punctuation.h"
#include "tag/given_tags.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {

Alphabet::Reading Alphabet::read(const ParseInput& input) const {
  const std::vector<std::string> words = canonical_spellings(input.words());
  const std::vector<std::string_view> known = names.views();
  Reading reading{.tags = input.tags};
  reading.tags.resize(words.size());
  std::vector<int> guesses;
  for (int token = 0; token < size_of(words); ++token) {
    std::string& tag = reading.tags[token];
    if (tag == kNoTag) tag.clear();
    if (drops_punctuation && is_punctuation(words[token], tag)) {
      if (tag.empty()) tag = "PUNCT";
      continue;
    }
    int terminal = is_tag_set ? find_given_tag(known, tag, token) : kNone;
    if (terminal == kNone) {
      if (guesses.empty()) guesses = lexicon.likeliest_tags(lexicon.look_up(words, Lexicon::Tags::likely));
      terminal = guesses[token];
    }
    if (tag.empty()) tag = names[terminal];
    reading.terminals.push_back(terminal);
    reading.tokens.push_back(token);
  }
  return reading;
}

void Alphabet::validate() const {
  require_valid(names.is_valid() && size() > 0 && size() <= kMostTerminals && size() == lexicon.tag_count(),
                "terminals");
  for (const std::string_view name : names.views())
    require_valid(!name.empty() && !find_invalid_utf8(name), "terminal text");
}

}  // namespace graft::core
