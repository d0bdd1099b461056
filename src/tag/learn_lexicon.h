#pragma once

#include <string>
#include <vector>

#include "base/monitor.h"
#include "tag/lexicon.h"

namespace graft::core {

struct TaggedWord {
  std::string spelling;  // canonical
  int tag;
  bool starts_sentence;
};

// How a lexicon's entries back off: from a word to its narrowest class, to wider ones, to all rare words.
struct EntryBackoff {
  std::vector<int> parents;   // none for a tag's own entry
  std::vector<bool> is_rare;  // whether an entry's counts are also its parent's
  std::vector<int> order;     // parents first
};

struct LearnedLexicon {
  Lexicon lexicon;
  EntryBackoff backoff;
  std::vector<int> entries;  // for each word given
};

LearnedLexicon learn_lexicon(gsl::span<const TaggedWord> words, int tag_count, const Monitor& monitor);

}  // namespace graft::core
