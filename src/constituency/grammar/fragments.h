#pragma once

#include <cstdint>
#include <vector>

#include "base/table.h"
#include "hypergraph/fragment_graph.h"

namespace graft::core {

// The elementary trees that are larger than one rule, hash-consed into a graph. Only their roots and
// frontiers have subsymbols.
struct Fragments {
  // An entry of the index that extends a match upwards. `node` is listed under its first part that is not a
  // frontier, and `is_left` says on which side that part is.
  struct Use {
    int production;
    int node;
    int other_part;
    bool is_left;
  };

  // These tables are indexed by node, and a node comes after its parts. A production is a rule of the coarse
  // grammar or, numbered after those, a lexicon entry.
  Table<int> productions;
  Table<int> lefts;
  Table<int> rights;
  Table<float> factors;  // for a word, P(word | entry) / P(word | tag)

  // For each node, the subsymbols in which it is a whole elementary tree, and its probability in each.
  Table<int> root_starts;
  Table<uint8_t> root_subsymbols;
  Table<float> root_weights;

  // `LatentGrammar::index_fragments` derives these tables.
  Table<int> seed_starts;  // indexed by production: the nodes with only frontier parts
  Table<int> seeds;
  Table<int> use_starts;  // indexed by node, in order of production
  Table<Use> uses;
  Table<uint8_t> is_part;

  int size() const { return size_of(productions); }
  bool empty() const { return productions.empty(); }
};

}  // namespace graft::core
