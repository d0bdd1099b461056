#pragma once

#include <cstdint>

#include "base/table.h"
#include "base/vectors.h"
#include "constituency/grammar/coarse_grammar.h"
#include "constituency/grammar/fragments.h"
#include "constituency/grammar/subtrees.h"
#include "tag/lexicon.h"

namespace graft::core {

// A coarse grammar rule or, numbered after those, a tag's rewriting as a lexicon entry.
struct Production {
  int parent;
  int left;  // none where there is no such child
  int right;
};

inline Production production(const CoarseGrammar& coarse, const Lexicon& lexicon, int index) {
  if (index < coarse.rule_count()) return {coarse.parents[index], coarse.lefts[index], coarse.rights[index]};
  return {coarse.first_tag + lexicon.entry_tags[index - coarse.rule_count()], kNone, kNone};
}

// Where each number of a refined grammar is.
//
// Each symbol has some subsymbols, or subsymbols. Each rule has a matrix with a row for each subsymbol of its
// parent and a column for each pair of child subsymbols that is in use; the other pairs, most of them, have
// no weight. The missing left child of a unary rule counts as having one subsymbol.
struct SubsymbolLayout {
  static constexpr int kMostSubsymbols = 128;

  Table<int> subsymbols;     // by symbol
  Table<int> column_starts;  // by rule
  Table<uint8_t> left_subsymbols;
  Table<uint8_t> right_subsymbols;

  // Set by `index`.
  Table<int> subsymbol_starts;  // by symbol
  Table<int> weight_starts;     // by rule
  Table<int> entry_starts;      // by lexicon entry

  // Checks the first four tables and derives the others.
  void index(const CoarseGrammar& coarse, const Lexicon& lexicon);

  int subsymbols_of(int symbol) const { return symbol == kNone ? 1 : subsymbols[symbol]; }
  int columns(int rule) const { return column_starts[rule + 1] - column_starts[rule]; }
  // Each table has room at its end for a whole vector to be loaded from its last number.
  int weight_count() const { return weight_starts.back() + kMaxLanes; }
  int emission_count() const { return entry_starts.back() + kMaxLanes; }
};

// A grammar over the subsymbols of a coarse grammar. A subsymbol is rewritten by one rule or by a larger
// fragment.
struct LatentGrammar {
  SubsymbolLayout layout;
  Table<float> weights;    // P(rule, child subsymbols | parent subsymbol)
  Table<float> emissions;  // P(word | tag, subsymbol) / P(word | tag), for the words of each entry

  Fragments fragments;
  // By symbol and subsymbol, how many rewritings the weights were estimated from. It turns them back into
  // counts.
  Table<float> totals;
  Subtrees subtrees;  // only without fragments, and with one subsymbol a symbol

  // The coarse grammar itself, with one subsymbol a symbol and totals of zero.
  static LatentGrammar unrefined(const CoarseGrammar& coarse, const Lexicon& lexicon);

  // Each checks its tables and derives their indexes.
  void index_fragments(const CoarseGrammar& coarse, const Lexicon& lexicon);
  void index_subtrees(const CoarseGrammar& coarse, const Lexicon& lexicon);
  void validate() const;
};

}  // namespace graft::core
