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

// Scores a dependant with the adjacent sibling that is nearer the head. The nearest dependant on a side has
// the head in that sibling's place.
using SiblingScore = std::function<float(int head, int sibling, int dependant)>;

// The forest of all projective trees over some arcs, scored by their arcs and their adjacent siblings
// (McDonald and Pereira 2006).
class EisnerForest {
 public:
  struct Candidate {
    std::vector<int> heads;
    double score;
  };

  EisnerForest(const ArcScores& arcs, const SiblingScore& siblings, const Budget& budget);

  // The exact `count` best trees, or all of them if there are fewer.
  std::vector<Candidate> best(int count) const;
  // Each arc's posterior, where P(tree) is proportional to exp(sharpness * score). There must be a tree.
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
