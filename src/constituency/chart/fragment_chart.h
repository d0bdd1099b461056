#pragma once

#include <vector>

#include "constituency/chart/chart_input.h"
#include "constituency/chart/dense_scores.h"

namespace graft::core {

// The sparse half of a refined chart: the nodes of fragments that match each forest node. Their scores are in
// the units of the dense ones, but are doubles, because a large fragment is far likelier than its rules one
// by one.
class FragmentChart {
 public:
  struct Item {
    int fragment;
    double inside;
    double outside;
  };
  // One way to build an item from an edge. Its parts are items, or frontier subsymbols of the edge's
  // children.
  struct Match {
    int item;
    int edge;
    int left;
    int right;
    float factor;
  };
  struct Place {
    int first_item = 0;
    int first_lifted =
        0;  // from here on, items that an edge with no rule passes up, which are not roots here
    int first_match = 0;
  };

  void start(const Fragments& fragments);
  // Finds the node's items and adds their roots to its dense inside vector, which is in units of
  // 2^`reference`. Then scales both, and sets the node's exponent.
  void sum_inside(const ChartInput& input, int node, int reference, DenseScores& dense);
  void pass_outside(const ChartInput& input, int node, DenseScores& dense, float* posteriors);

  // The inside score of a part at a forest node.
  double score_of(const DenseScores& dense, int node, int part) const {
    return is_frontier(part) ? dense.inside_of(node, frontier_subsymbol(part)) : items[part].inside;
  }
  size_t bytes() const { return bytes_held(items, matches, slots_, right_slots_); }

  std::vector<Item> items;
  std::vector<Match> matches;
  std::vector<Place> places;  // by forest node, and one more

 private:
  class Matcher;

  // By fragment node: its item at the node in hand, and at the right child. Stale values are told by the
  // item.
  std::vector<int> slots_;
  std::vector<int> right_slots_;
};

}  // namespace graft::core
