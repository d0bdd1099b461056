#pragma once

#include <cstdint>
#include <vector>

#include "base/table.h"
#include "hypergraph/fragment_graph.h"

namespace graft::core {

// The elementary trees that are larger than one rule, hash-consed into a graph. Only their roots and
// frontiers have subsymbols.
struct Fragments {
  // A node that can be built on another, which is its first part that is not a frontier.
  struct Use {
    int production;
    int node;
    int other_part;
    bool is_left;
  };

  // By node, parts first. A production is a coarse grammar rule or, numbered after those, a lexicon entry.
  Table<int> productions;
  Table<int> lefts;
  Table<int> rights;
  Table<float> factors;  // for a word, P(word | entry) / P(word | tag)

  // By node, the subsymbols in which it is a whole elementary tree, and its probability in each.
  Table<int> root_starts;
  Table<uint8_t> root_subsymbols;
  Table<float> root_weights;

  // Set by `index`.
  Table<int> seed_starts;  // by production: the nodes with only frontier parts
  Table<int> seeds;
  Table<int> use_starts;  // by node, in order of production
  Table<Use> uses;
  Table<uint8_t> is_part;

  int size() const { return size_of(productions); }
  bool empty() const { return productions.empty(); }
};

}  // namespace graft::core
