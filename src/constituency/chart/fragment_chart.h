#pragma once

#include <vector>

#include "constituency/chart/chart_input.h"
#include "constituency/chart/dense_scores.h"

namespace graft::core {

// The sparse half of a `LatentChart`: an item for each node of the grammar's `Fragments` that matches a
// forest node. With f a fragment node, v a forest node and s a subsymbol,
//
//   inside(f, v)  = sum over v's edges with f's production of factor(f) inside(left part) inside(right part)
//   inside(s, v) += sum over the f that are whole fragments rooted in s of P(f | s) inside(f, v)
//
// A part is an item of the edge's child or, at a frontier, one of the child's subsymbols. Item scores are in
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
    // The items from here on are passed up by an edge with no rule, and are not roots at this node.
    int first_lifted = 0;
    int first_match = 0;
  };

  void start(const Fragments& fragments);
  // Finds the node's items and adds their roots to its dense inside vector, which is in units of
  // 2^`reference`. Then scales both, and sets the node's exponent.
  void sum_inside(const ChartInput& input, int node, int reference, DenseScores& dense);
  // Passes the node's outside scores to its items, and through each of their matches to the children:
  //   outside(f, v)      += sum over s of P(f | s) outside(s, v), where f is a whole fragment
  //   outside(left part) += outside(f, v) factor(f) inside(right part), and likewise for the right part
  // Each match adds outside(f, v) factor(f) inside(left part) inside(right part) to its edge's posterior.
  void pass_outside(const ChartInput& input, int node, DenseScores& dense, float* posteriors);

  // The inside score of a part at a forest node.
  double score_of(const DenseScores& dense, int node, int part) const {
    return is_frontier(part) ? dense.inside_of(node, frontier_subsymbol(part)) : items[part].inside;
  }
  size_t bytes() const { return bytes_held(items, matches, slots_, right_slots_); }

  std::vector<Item> items;
  std::vector<Match> matches;
  std::vector<Place> places;  // indexed by forest node, and one more

 private:
  class Matcher;

  // Each fragment node's item at the current forest node, and at the current edge's right child. Neither is
  // ever cleared: a slot counts only if its item is in that node's range and has that fragment.
  std::vector<int> slots_;
  std::vector<int> right_slots_;
};

}  // namespace graft::core
