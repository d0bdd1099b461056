#pragma once

#include <compare>
#include <map>
#include <vector>

#include "constituency/grammar/latent_grammar.h"
#include "hypergraph/forest.h"

namespace graft::core {

// An edge, named without reference to any forest.
struct AnchoredRule {
  int rule;  // or what a forest has in its place
  int symbol;
  int begin;
  int split;  // `begin` unless the rule is binary
  int end;

  auto operator<=>(const AnchoredRule&) const = default;
};

AnchoredRule anchor(const Forest& forest, int node, int edge);

struct ListedTree {
  std::vector<AnchoredRule> rules;
  std::vector<double> sums;   // by subsymbol of the top symbol: over all assignments of subsymbols
  std::vector<double> bests;  // and for the best one
  // The products of the frontiers under each fragment node that matches the top of the tree: summed, and at
  // best.
  std::map<int, std::pair<double, double>> fragments;
};

// Every tree of the sentence, one by one, in double precision and with no chart.
std::vector<ListedTree> list_trees(const CoarseGrammar& coarse, const LatentGrammar& grammar,
                                   const Lattice& lattice);

}  // namespace graft::core
