#pragma once

#include <cstdint>

#include "base/table.h"
#include "base/vectors.h"
#include "grammar/fragments.h"
#include "grammar/lexicon.h"
#include "grammar/skeleton.h"
#include "grammar/subtrees.h"

namespace graft::core {

// A skeleton rule or, numbered after those, a tag's rewriting as a lexicon entry.
struct Production {
  int parent;
  int left;  // none where there is no such child
  int right;
};

inline Production production(const Skeleton& skeleton, const Lexicon& lexicon, int index) {
  if (index < skeleton.rule_count())
    return {skeleton.parents[index], skeleton.lefts[index], skeleton.rights[index]};
  return {skeleton.first_tag + lexicon.entry_tags[index - skeleton.rule_count()], kNone, kNone};
}

// Where each number of a refined grammar is.
//
// Each symbol has some subsymbols, or states. Each rule has a matrix with a row for each state of its parent
// and a column for each pair of child states that is in use; the other pairs, most of them, have no weight.
// The missing left child of a unary rule counts as having one state.
struct StateLayout {
  static constexpr int kMostStates = 128;

  Table<int> states;         // by symbol
  Table<int> column_starts;  // by rule
  Table<uint8_t> left_states;
  Table<uint8_t> right_states;

  // Set by `index`.
  Table<int> state_starts;   // by symbol
  Table<int> weight_starts;  // by rule
  Table<int> entry_starts;   // by lexicon entry

  // Checks the first four tables and derives the others.
  void index(const Skeleton& skeleton, const Lexicon& lexicon);

  int states_of(int symbol) const { return symbol == kNone ? 1 : states[symbol]; }
  int columns(int rule) const { return column_starts[rule + 1] - column_starts[rule]; }
  // Each table has room at its end for a whole vector to be loaded from its last number.
  int weight_count() const { return weight_starts.back() + kMaxLanes; }
  int emission_count() const { return entry_starts.back() + kMaxLanes; }
};

// A grammar over the subsymbols of a skeleton. A state is rewritten by one rule or by a larger fragment.
struct Refinement {
  StateLayout layout;
  Table<float> weights;    // P(rule, child states | parent state)
  Table<float> emissions;  // P(word | tag, state) / P(word | tag), for the words of each entry

  Fragments fragments;
  // By symbol and state, how many rewritings the weights were estimated from. It turns them back into counts.
  Table<float> totals;
  Subtrees subtrees;  // only without fragments, and with one state a symbol

  // The skeleton itself, with one state a symbol and totals of zero.
  static Refinement unrefined(const Skeleton& skeleton, const Lexicon& lexicon);

  // Each checks its tables and derives their indexes.
  void index_fragments(const Skeleton& skeleton, const Lexicon& lexicon);
  void index_subtrees(const Skeleton& skeleton, const Lexicon& lexicon);
  void validate() const;
};

}  // namespace graft::core
