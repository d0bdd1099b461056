#pragma once

#include "component/parse_settings.h"
#include "constituency/grammar/grammar.h"
#include "syntax/parse_input.h"

namespace graft::core {

// Looks up a sentence's words, heeding any tags that came with them.
class Readings {
 public:
  // Fails for a tag that the grammar does not have.
  Readings(const Grammar& grammar, const ParseInput& input, TagTrust trust);

  const std::vector<std::string>& words() const { return words_; }
  const GivenTags& given() const { return given_; }
  Lattice lattice(Lexicon::Tags tags) const;

 private:
  const Lexicon& lexicon_;
  std::vector<std::string> words_;
  GivenTags given_;
};

}  // namespace graft::core
