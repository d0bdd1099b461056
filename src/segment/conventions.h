#pragma once

#include <gsl/span>

#include "syntax/word.h"

namespace graft::core {

// The points on which treebanks cut text into tokens differently.
struct TokenConventions {
  bool splits_hyphens = false;  // "well - known"
  bool splits_slashes = false;  // "mg / ml"
};

// Infers a treebank's conventions from its sentences.
class ConventionCounter {
 public:
  void add(gsl::span<const Word> sentence);
  TokenConventions result() const { return {hyphens_ > 0, slashes_ > 0}; }

 private:
  // Votes for splitting: how often the mark stood alone between two words, minus how often it was inside one.
  long hyphens_ = 0;
  long slashes_ = 0;
};

}  // namespace graft::core
