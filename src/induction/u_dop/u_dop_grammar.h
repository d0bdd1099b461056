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
  // The probability that each root reserves for the back-off rules X -> a b, which give every string a tree.
  float rule_share = 0;

  // `index` derives these two, which are indexed by pattern.
  Table<uint8_t> lengths;
  Table<float> promises;  // the highest weight of the pattern or of any that starts with it

  int size() const { return patterns.size(); }
  // The probability of one fragment, which is one of the pattern's bracketings.
  float fragment_weight(int root, int pattern) const;

  // Checks the tables and derives the others.
  void index(int terminals);
};

// The number of binary trees with so many leaves, a Catalan number. `leaves` is at most
// `UDopGrammar::kMostSymbols`.
double count_bracketings(int leaves);

// Ranks patterns by frequency (Bod 2012, section 3). A pattern's rank is one more than the number of patterns
// whose fragments are more frequent.
class UDopRanks {
 public:
  explicit UDopRanks(const UDopGrammar& grammar);

  int rank(int root, int pattern) const { return ranks_[root][pattern]; }
  int worst() const { return size_of(ranks_[0]); }

 private:
  std::array<std::vector<int>, 2> ranks_;
};

}  // namespace graft::core
