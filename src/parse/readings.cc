#include "parse/readings.h"

#include "text/spelling.h"

namespace graft::core {
namespace {

// A soft tag counts as a tagger that is right about 99 times in 100 against any one rival.
constexpr float kSoftRivalWeight = 0.01F;

}  // namespace

Readings::Readings(const Grammar& grammar, const Sentence& sentence, TagTrust trust)
    : lexicon_(grammar.lexicon),
      words_(canonical_spellings(sentence.tokens)),
      given_{.rival_weight = trust == TagTrust::soft ? kSoftRivalWeight : 0} {
  if (sentence.tags.empty()) return;
  const std::vector<std::string_view> tags = grammar.skeleton.labels.views(grammar.skeleton.first_tag);
  for (int token = 0; token < size_of(sentence.tags); ++token)
    given_.tags.push_back(find_given_tag(tags, sentence.tags[token], token));
}

Lattice Readings::lattice(Lexicon::Tags tags) const { return lexicon_.look_up(words_, tags, given_); }

}  // namespace graft::core
