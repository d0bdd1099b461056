#pragma once

#include "base/table.h"

namespace graft::core {

// Every fragment of a treebank, without a list of them: Goodman's (2003) reduction, in which each node of the
// treebank is a symbol of its own. Nodes over equal subtrees are one here.
//
// A fragment's probability is the sum, over the subtrees whose top it is, of that subtree's root weight times
// `cut_weight` for each frontier and `inner_weight` for each other node under the root.
struct Subtrees {
  // The subtrees of one rule whose child on one side has one production.
  struct Group {
    int production;
    int first_link;
  };
  // A subtree and its child, each numbered from the first subtree of its own production.
  struct Link {
    int parent;
    int child;
  };

  Table<int> starts;  // indexed by production
  // These tables are indexed by subtree. A missing child is `kNone`.
  Table<int> lefts;
  Table<int> rights;
  Table<double> root_weights;
  Table<float> word_factors;  // indexed by lexicon entry: P(word | entry) / P(word | tag)
  float cut_weight = 1;
  float inner_weight = 1;

  // Set by `LatentGrammar::index_subtrees`.
  Table<int> group_starts;  // indexed by rule and side, left first
  Table<Group> groups;      // sorted by production within each rule and side, with a sentinel at the end
  Table<Link> links;

  bool empty() const { return starts.empty(); }
  int count(int production) const { return starts[production + 1] - starts[production]; }

  gsl::span<const Link> links_between(int rule, bool is_left, int child_production) const {
    const int* range = &group_starts[2 * rule + (is_left ? 0 : 1)];
    const Group* last = groups.data() + range[1];
    const Group* group =
        std::ranges::lower_bound(groups.data() + range[0], last, child_production, {}, &Group::production);
    if (group == last || group->production != child_production) return {};
    return {links.data() + group->first_link, links.data() + group[1].first_link};
  }
};

}  // namespace graft::core
