#pragma once

#include "constituency/grammar/coarse_grammar.h"

namespace graft::core {

// What the labels of a neural span scorer mean. A span has two. Its lower label is the symbol that a binary
// rule or a word makes. Its upper label is the phrase that a unary rule puts over that symbol, or `no_upper`.
struct SpanLabels {
  SpanLabels() = default;
  explicit SpanLabels(const CoarseGrammar& coarse)
      : first_tag(coarse.first_tag),
        first_upper(coarse.symbol_count()),
        no_upper(first_upper + coarse.first_intermediate) {}

  int count() const { return no_upper + 1; }
  // The range of the lower labels that a span may have: tags for one word, and otherwise the other symbols.
  std::pair<int, int> lowers(int width) const {
    return width == 1 ? std::pair(first_tag, first_upper) : std::pair(0, first_tag);
  }
  int upper(int phrase) const { return phrase == kNone ? no_upper : first_upper + phrase; }

  int first_tag = 0;
  int first_upper = 0;
  int no_upper = 0;
};

}  // namespace graft::core
