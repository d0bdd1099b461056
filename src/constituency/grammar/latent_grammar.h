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

// Where each weight of a latent-annotation grammar is stored.
//
// Each symbol is split into subsymbols. Each rule has a matrix with a row for each subsymbol of its parent
// and a column for each pair of child subsymbols that is in use; the other pairs, most of them, have no
// weight. The missing left child of a unary rule counts as having one subsymbol.
struct SubsymbolLayout {
  static constexpr int kMostSubsymbols = 128;

  Table<int> subsymbols;     // indexed by symbol
  Table<int> column_starts;  // indexed by rule
  Table<uint8_t> left_subsymbols;
  Table<uint8_t> right_subsymbols;

  // `index` derives these tables.
  Table<int> subsymbol_starts;  // indexed by symbol
  Table<int> weight_starts;     // indexed by rule
  Table<int> entry_starts;      // indexed by lexicon entry

  // Checks the first four tables and derives the others.
  void index(const CoarseGrammar& coarse, const Lexicon& lexicon);

  int subsymbols_of(int symbol) const { return symbol == kNone ? 1 : subsymbols[symbol]; }
  int columns(int rule) const { return column_starts[rule + 1] - column_starts[rule]; }
  // The sizes of the weight and emission tables, with room for a whole SIMD vector to be loaded from the last
  // number.
  int weight_count() const { return weight_starts.back() + kMaxLanes; }
  int emission_count() const { return entry_starts.back() + kMaxLanes; }
};

// A latent-annotation grammar, over the subsymbols of a coarse grammar's symbols. A subsymbol is rewritten by
// one rule or by a larger fragment.
struct LatentGrammar {
  SubsymbolLayout layout;
  Table<float> weights;    // P(rule, child subsymbols | parent subsymbol)
  Table<float> emissions;  // P(word | tag, subsymbol) / P(word | tag), for the words of each entry

  Fragments fragments;
  // For each subsymbol of each symbol, how many rewritings its weights were estimated from. Multiplying by it
  // turns the weights back into counts.
  Table<float> totals;
  Subtrees subtrees;  // only without fragments, and with one subsymbol for each symbol

  // The coarse grammar itself, with one subsymbol for each symbol and totals of zero.
  static LatentGrammar unrefined(const CoarseGrammar& coarse, const Lexicon& lexicon);

  // These check the tables of `fragments` and of `subtrees`, and derive their indexes.
  void index_fragments(const CoarseGrammar& coarse, const Lexicon& lexicon);
  void index_subtrees(const CoarseGrammar& coarse, const Lexicon& lexicon);
  void validate() const;
};

}  // namespace graft::core
