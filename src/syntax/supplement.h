#pragma once

#include <utility>

#include "syntax/word.h"

namespace graft::core {

// What a treebank holds about a sentence besides its words and their analyses. No model reads it: it is kept
// so that writing the sentence loses nothing. A `position` is the number of words that come before.
struct Supplement {
  struct Comment {
    int position;
    std::string text;

    bool operator==(const Comment&) const = default;
  };

  // Fields that no layer holds. `head` and `relation` are kept here only where they are part of no tree.
  struct Notes {
    OptionalText head;
    OptionalText relation;
    OptionalText enhanced_dependencies;
    OptionalText miscellany;

    bool operator==(const Notes&) const = default;
  };

  // An entry among the words that is not one of them.
  struct Entry {
    int position;
    std::pair<int, int> id;  // (1, 2) for the multiword token 1-2, and (3, 1) for the empty node 3.1
    Word word;
    Notes notes;

    bool operator==(const Entry&) const = default;
  };

  // The first three are in order of position.
  std::vector<Comment> comments;
  std::vector<Entry> multiword_tokens;
  std::vector<Entry> empty_nodes;
  std::vector<Notes> notes;  // by word

  bool operator==(const Supplement&) const = default;
};

}  // namespace graft::core
