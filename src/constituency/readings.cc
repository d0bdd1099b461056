#include "constituency/readings.h"

#include "tag/given_tags.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// A soft tag counts as a tagger that is right about 99 times in 100 against any one rival.
constexpr float kSoftRivalWeight = 0.01F;

}  // namespace

Readings::Readings(const Grammar& grammar, const ParseInput& input, TagTrust trust)
    : lexicon_(grammar.lexicon),
      words_(canonical_spellings(input.words())),
      given_{.rival_weight = trust == TagTrust::soft ? kSoftRivalWeight : 0} {
  if (input.tags.empty()) return;
  given_.tags =
      find_given_tags(grammar.coarse.labels.views(grammar.coarse.first_tag), input.tags, size_of(words_));
}

Lattice Readings::lattice(Lexicon::Tags tags) const { return lexicon_.look_up(words_, tags, given_); }

}  // namespace graft::core
