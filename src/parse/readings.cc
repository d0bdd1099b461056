#include "parse/readings.h"

#include "base/error.h"
#include "base/strings.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// A soft tag counts as a tagger that is right about 99 times in 100 against any one rival.
constexpr float kSoftRivalWeight = 0.01F;

int find_given_tag(const Skeleton& skeleton, const std::string& tag, int token) {
  if (tag.empty()) return kNone;
  const std::string spelling = unescape_brackets(tag);
  const std::string escaped = escape_brackets(tag);
  std::vector<std::string_view> known;
  for (int symbol = skeleton.first_tag; symbol < skeleton.symbol_count(); ++symbol) {
    const std::string_view label = skeleton.labels[symbol];
    if (label == tag || label == spelling || label == escaped) return symbol - skeleton.first_tag;
    known.push_back(label);
  }
  fail(Fault::data, "the tag '{}' of the token at index {} is not one of the model's; the nearest is '{}'",
       excerpt(tag), token, escape_brackets(std::string(nearest(excerpt(tag), known))));
}

}  // namespace

Readings::Readings(const Grammar& grammar, const Sentence& sentence, TagTrust trust)
    : lexicon_(grammar.lexicon),
      words_(canonical_spellings(sentence.tokens)),
      given_{.rival_weight = trust == TagTrust::soft ? kSoftRivalWeight : 0} {
  for (int token = 0; token < size_of(sentence.tags); ++token)
    given_.tags.push_back(find_given_tag(grammar.skeleton, sentence.tags[token], token));
}

Lattice Readings::lattice(Lexicon::Tags tags) const { return lexicon_.look_up(words_, tags, given_); }

}  // namespace graft::core
