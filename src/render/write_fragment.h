#pragma once

#include <string>

#include "grammar/grammar.h"

// Elementary trees as brackets, such as "(VP_3 (VBZ hates) (NP_1 ))". A frontier has no children, and a
// subsymbol's number is left out where its symbol has only one. "UNK[Xx|s]" stands for the rare words of one
// shape and ending.
namespace graft::core {

class FragmentWriter {
 public:
  FragmentWriter(const Grammar& grammar, const Refinement& member) : grammar_(grammar), member_(member) {}

  // One production with a state for its parent and parts for its children, which may go on into the member's
  // fragments.
  std::string write(int production, int state, int left, int right) const;

  // The fragment that starts at one of the member's nodes.
  std::string write(int node, int state) const {
    return write(member_.fragments.productions[node], state, member_.fragments.lefts[node],
                 member_.fragments.rights[node]);
  }

 private:
  std::string label(int symbol, int state) const;

  const Grammar& grammar_;
  const Refinement& member_;
};

}  // namespace graft::core
