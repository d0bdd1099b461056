#include "induction/induced_file.h"

#include "induction/induced.capnp.h"
#include "tag/lexicon_file.h"

namespace graft::core {

capnp::AnyPointer::Builder write_alphabet(const Alphabet& alphabet, PartWriter& out) {
  schema::Induced::Builder induced = out.part.initAs<schema::Induced>();
  write(alphabet.names, induced.initTerminals());
  write(alphabet.lexicon, induced.initLexicon());
  induced.setIsTagSet(alphabet.is_tag_set);
  induced.setDropsPunctuation(alphabet.drops_punctuation);
  return induced.initGrammar();
}

Alphabet read_alphabet(const PartReader& in) {
  const schema::Induced::Reader induced = in.part.getAs<schema::Induced>();
  Alphabet alphabet{in.loader.read(induced.getTerminals()), read_lexicon(induced.getLexicon(), in.loader),
                    induced.getIsTagSet(), induced.getDropsPunctuation()};
  alphabet.validate();
  return alphabet;
}

capnp::AnyPointer::Reader induced_grammar(const PartReader& in) {
  return in.part.getAs<schema::Induced>().getGrammar();
}

}  // namespace graft::core
