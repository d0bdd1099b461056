#pragma once

#include <functional>

#include "base/square.h"
#include "hypergraph/scored_forest.h"

namespace graft::core {

// The score of each arc that may be in a tree. The top word's head is none.
class ArcScores {
 public:
  explicit ArcScores(int length) : cells_(length, -HUGE_VALF) {}

  int length() const { return cells_.last(); }
  float& operator()(int head, int dependant) { return cells_(head + 1, dependant); }
  float operator()(int head, int dependant) const { return cells_(head + 1, dependant); }
  bool has(int head, int dependant) const { return (*this)(head, dependant) > -HUGE_VALF; }

 private:
  Square<float> cells_;
};

// The nearest dependant on a side has its head as sibling.
using SiblingScore = std::function<float(int head, int sibling, int dependant)>;

// All projective trees over some arcs, scored by those and by adjacent siblings (McDonald and Pereira 2006).
class EisnerForest {
 public:
  struct Candidate {
    std::vector<int> heads;
    double score;
  };

  EisnerForest(const ArcScores& arcs, const SiblingScore& siblings, const Budget& budget);

  // Exactly the best, and fewer only if there are no more.
  std::vector<Candidate> best(int count) const;
  // If a tree's probability goes with the exponential of its score times `sharpness`. There must be a tree.
  ArcScores posteriors(float sharpness);

 private:
  std::pair<int, int> arc_of(int edge) const;

  int length_;
  Budget budget_;
  ScoredForest forest_;
};

// Calls `visit(head, sibling, dependant)` for each word but the top one.
void for_each_sibling(gsl::span<const int> heads, const std::function<void(int, int, int)>& visit);

// Gives a tree one top word, and moves up the arcs that cross, the shortest first (Nivre and Nilsson 2005).
// Returns how many it moved.
int make_projective(std::vector<int>& heads);

}  // namespace graft::core
