#pragma once

#include <vector>

#include "constituency/chart/chart_input.h"
#include "constituency/chart/dense_scores.h"

namespace graft::core {

// The sparse half of a `LatentChart` for Goodman's reduction. With t a subtree of the treebank, v a forest
// node, and l and r an edge's children,
//
//   child(t, v)  = cut_weight inside(v) + inner_weight inside(t, v)
//   inside(t, v) = sum over v's edges with t's rule of child(left of t, l) child(right of t, r)
//   inside(v)   += sum over t of root_weight(t) inside(t, v)
//
// Wherever a production is in the forest, all its subtrees are items, so they are held in blocks and not one
// by one. Scores are doubles in the units of the dense ones.
class SubtreeChart {
 public:
  struct Block {
    int production;
    int first_item;
    // An edge with no rule lifts the blocks below it, which keep their values but are items of their own.
    int first_value;
    double scale;
    int first_edge;  // the edges that make it
    int last_edge;
    bool is_lifted;
    double posterior = 0;  // summed only for a lifted block
  };

  void start(const ChartInput& input);
  // Fills the node's blocks and adds their roots to its dense inside score, which is in units of
  // 2^`reference`. Then scales both, and sets the node's exponent.
  void sum_inside(const ChartInput& input, int node, int reference, DenseScores& dense);
  // Passes the node's outside score through its blocks to the children, and adds to its edges' posteriors:
  //   outside(t, v) += root_weight(t) outside(v)
  //   passed(t)      = outside(t, v) child(right of t, r), for the left child, and likewise for the right
  //   outside(l)    += cut_weight passed(t),   outside(left of t, l) += inner_weight passed(t)
  void pass_outside(const ChartInput& input, int node, DenseScores& dense, float* posteriors);

  gsl::span<const Block> blocks_of(int node) const {
    return {blocks_.data() + block_starts_[node], blocks_.data() + block_starts_[node + 1]};
  }
  const Block& block_of(int node, int item) const {
    const Block* block = &blocks_[block_starts_[node + 1] - 1];
    while (block->first_item > item) --block;
    return *block;
  }
  double score_of(const Block& block, int item) const {
    return block.scale * inside_[block.first_value + (item - block.first_item)];
  }
  // The item of a subtree at a node, or none.
  int find(const Subtrees& subtrees, int node, int subtree) const;

  int item_count() const { return item_count_; }
  size_t bytes() const { return bytes_held(blocks_, inside_, outside_, lefts_, rights_); }

 private:
  Block& add_block(const ChartInput& input, Block block);
  void sum_block(const ChartInput& input, const Block& block, int reference, const DenseScores& dense);
  void score_children(const ChartInput& input, const Forest::Edge& edge, const DenseScores& dense);
  void pass_to_child(const ChartInput& input, const Forest::Edge& edge, bool is_left, const double* outside,
                     DenseScores& dense);

  std::vector<Block> blocks_;
  std::vector<int> block_starts_;  // indexed by forest node
  std::vector<double> inside_;
  std::vector<double> outside_;
  // child(left of t, l) and child(right of t, r) for the current edge, indexed by the subtrees t of its rule.
  std::vector<double> lefts_;
  std::vector<double> rights_;
  int item_count_ = 0;
};

}  // namespace graft::core
