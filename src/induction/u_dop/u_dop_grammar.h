#pragma once

#include <array>

#include "base/trie.h"
#include "induction/alphabet.h"

namespace graft::core {

// The fragments of all binary trees over some strings. A fragment's frontier, its *pattern*, is a string of
// terminals and gaps, where a gap is a phrase of two words or more. Wherever one bracketing of a pattern
// occurs, so does every other, and no estimator can tell them apart. So one weight serves for all of them,
// and the patterns form a trie.
struct UDopGrammar {
  static constexpr int kGap = Alphabet::kMostTerminals;
  static constexpr int kMostSymbols = 64;
  enum Root { kPhrase, kSentence };

  Trie patterns;
  // By root and pattern, the probability of all its bracketings together.
  std::array<Table<float>, 2> weights;
  std::array<float, 2> totals{};  // the rewritings that they were estimated from
  // What each root keeps for the rules X -> a b, which give every string a tree.
  float rule_share = 0;

  // Set by `index`.
  Table<uint8_t> lengths;
  Table<float> promises;  // the highest weight of the pattern or of any that starts with it

  int size() const { return patterns.size(); }
  // Of one bracketing.
  float fragment_weight(int root, int pattern) const;

  // Checks the tables and derives the others.
  void index(int terminals);
};

// The number of binary trees with so many leaves, up to `UDopGrammar::kMostSymbols`.
double count_bracketings(int leaves);

// One more than the number of patterns whose fragments are more frequent (Bod 2012, section 3).
class UDopRanks {
 public:
  explicit UDopRanks(const UDopGrammar& grammar);

  int rank(int root, int pattern) const { return ranks_[root][pattern]; }
  int worst() const { return size_of(ranks_[0]); }

 private:
  std::array<std::vector<int>, 2> ranks_;
};

}  // namespace graft::core
