#pragma once

#include <functional>
#include <optional>
#include <queue>
#include <unordered_map>

#include "constituency/decode/steps.h"

namespace graft::core {

// The cost of a derivation: its number of fragments, and then `rest`, a rank or a negative log probability,
// to break ties.
struct DerivationCost {
  int fragments = 0;
  double rest = 0;

  friend DerivationCost operator+(const DerivationCost& a, const DerivationCost& b) {
    return {a.fragments + b.fragments, a.rest + b.rest};
  }
  friend DerivationCost operator-(const DerivationCost& a, const DerivationCost& b) {
    return {a.fragments - b.fragments, a.rest - b.rest};
  }
  friend bool operator<(const DerivationCost& a, const DerivationCost& b) {
    return std::pair(a.fragments, a.rest) < std::pair(b.fragments, b.rest);
  }
};

// A chart's derivations from the lowest sum of step costs up. A chart has too many steps to list for `KBest`,
// so each derivation is found as one change to an earlier one (Lawler 1972), and only the cells on them are
// sorted. The first derivation comes from
//
//   cheapest(cell) = min over the cell's steps of cost(step) + cheapest(left cell) + cheapest(right cell)
class RankedDerivations {
 public:
  using StepCost = std::function<DerivationCost(const Move&)>;

  RankedDerivations(const Steps& steps, StepCost cost);

  std::optional<std::pair<Derivation, DerivationCost>> next();

 private:
  struct Choice {
    Step step;
    DerivationCost total;  // the step's cost plus that of the cheapest derivations under it
  };
  // Follows an earlier derivation up to one move, makes another choice there, and then the cheapest ones.
  struct Candidate {
    DerivationCost cost;
    int earlier;
    int move;
    int rank;

    friend bool operator<(const Candidate& a, const Candidate& b) { return b.cost < a.cost; }
  };

  std::optional<DerivationCost> total_cost(const Move& move) const;
  const std::vector<Choice>& choices(int node, int part);

  const Steps& steps_;
  StepCost cost_;
  std::vector<DerivationCost> cheapest_;  // indexed by cell
  std::unordered_map<size_t, std::vector<Choice>> choices_;
  std::priority_queue<Candidate> candidates_;
  std::vector<std::vector<int>> ranks_;  // the rank of each move's choice, for each derivation given so far
};

}  // namespace graft::core
