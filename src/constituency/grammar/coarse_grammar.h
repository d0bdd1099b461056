#pragma once

#include <compare>

#include "base/string_table.h"
#include "base/table.h"

namespace graft::core {

inline constexpr int kRootSymbol = 0;

// The side on which the intermediate symbols go: `left` turns (X a b c) into (X (@X a b) c).
enum class Branching { left, right };

// The binarised treebank grammar that every finer grammar refines. Symbols are numbered phrases first
// (from ROOT), then the intermediates that binarisation adds, then tags.
//
// A unary rule has no left child. It stands for a whole chain of the treebank's unary rules, so a tree never
// has two in a row and a chart needs no closure.
struct CoarseGrammar {
  static constexpr int kMostSymbols = 4096;

  StringTable labels;
  int first_intermediate = 0;
  int first_tag = 0;

  // These tables have an entry for each rule, sorted by parent, left and right.
  Table<int> parents;
  Table<int> lefts;
  Table<int> rights;
  Table<float> probabilities;
  // The phrases between a unary rule's parent and its child, from the top.
  Table<int> chain_starts;
  Table<int> chain_symbols;

  Branching branching = Branching::right;

  int symbol_count() const { return labels.size(); }
  int tag_count() const { return symbol_count() - first_tag; }
  int rule_count() const { return size_of(parents); }
  bool is_tag(int symbol) const { return symbol >= first_tag; }
  bool is_intermediate(int symbol) const { return symbol >= first_intermediate && symbol < first_tag; }
  bool is_unary(int rule) const { return lefts[rule] == kNone; }
  gsl::span<const int> chain(int rule) const {
    return {chain_symbols.data() + chain_starts[rule], chain_symbols.data() + chain_starts[rule + 1]};
  }

  void validate() const;
};

}  // namespace graft::core
