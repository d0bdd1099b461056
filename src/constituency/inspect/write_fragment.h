#pragma once

#include <string>

#include "constituency/grammar/grammar.h"

// Elementary trees as brackets, such as "(VP_3 (VBZ hates) (NP_1 ))". A frontier has no children, and a
// subsymbol's number is left out where its symbol has only one. "UNK[Xx|s]" stands for the rare words of one
// shape and ending.
namespace graft::core {

class FragmentWriter {
 public:
  FragmentWriter(const Grammar& grammar, const LatentGrammar& member) : grammar_(grammar), member_(member) {}

  // A production, with parts for its children.
  struct Piece {
    int production;
    int left;
    int right;
  };

  // The fragment from `top` down, whose root is in `subsymbol`. Its parts go on in `pieces` or, without
  // those, in the member's fragments.
  std::string write(const Piece& top, int subsymbol, gsl::span<const Piece> pieces = {}) const;

 private:
  std::string label(int symbol, int subsymbol) const;

  const Grammar& grammar_;
  const LatentGrammar& member_;
};

}  // namespace graft::core
