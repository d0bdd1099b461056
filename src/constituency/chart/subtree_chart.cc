#include "constituency/chart/subtree_chart.h"

#include <climits>
#include <numeric>

#include "constituency/chart/scaling.h"

namespace graft::core {

void SubtreeChart::start(const ChartInput& input) {
  size_t values = 0;
  for (const Forest::Node& node : input.forest.nodes) {
    for (int index = node.first_edge; index < node.last_edge; ++index) {
      const Forest::Edge& edge = input.forest.edges[index];
      if (edge.rule != Forest::kNoRule &&
          (index == node.first_edge || input.forest.edges[index - 1].rule != edge.rule))
        values += input.grammar.subtrees.count(input.production_of(edge));
    }
  }
  input.budget.check_bytes(2 * values * sizeof(double), "the fragments need");
  blocks_.clear();
  block_starts_.assign(1, 0);
  inside_.clear();
  inside_.reserve(values);
  outside_.clear();
  item_count_ = 0;
}

int SubtreeChart::find(const Subtrees& subtrees, int node, int subtree) const {
  for (const Block& block : blocks_of(node)) {
    const int offset = subtree - subtrees.starts[block.production];
    if (offset >= 0 && offset < subtrees.count(block.production)) return block.first_item + offset;
  }
  return kNone;
}

SubtreeChart::Block& SubtreeChart::add_block(const ChartInput& input, Block block) {
  const int count = input.grammar.subtrees.count(block.production);
  if (count > INT_MAX - item_count_) fail(Fault::limit, "the sentence matches over two billion subtrees");
  block.first_item = std::exchange(item_count_, item_count_ + count);
  if (!block.is_lifted) {
    block.first_value = size_of(inside_);
    inside_.resize(inside_.size() + count);
  }
  return blocks_.emplace_back(block);
}

void SubtreeChart::score_children(const ChartInput& input, const Forest::Edge& edge,
                                  const DenseScores& dense) {
  const Subtrees& subtrees = input.grammar.subtrees;
  for (const bool is_left : {true, false}) {
    const int child = is_left ? edge.left : edge.right;
    std::vector<double>& scores = is_left ? lefts_ : rights_;
    scores.assign(subtrees.count(edge.rule),
                  child == kNone ? 1 : double{subtrees.cut_weight} * dense.inside_of(child, 0));
    if (child == kNone) continue;
    for (const Block& block : blocks_of(child)) {
      const double* values = inside_.data() + block.first_value;
      const double scale = block.scale * subtrees.inner_weight;
      for (const Subtrees::Link& link : subtrees.links_between(edge.rule, is_left, block.production))
        scores[link.parent] += scale * values[link.child];
    }
  }
}

// Goodman's eight rules for a treebank node factor as (B + B_k) (C + C_l): each child is either cut, as the
// plain symbol, or continued, as the symbol of its own treebank node.
void SubtreeChart::sum_block(const ChartInput& input, const Block& block, int reference,
                             const DenseScores& dense) {
  double* values = inside_.data() + block.first_value;
  for (int index = block.first_edge; index < block.last_edge; ++index) {
    const Forest::Edge& edge = input.forest.edges[index];
    const double scale = wide_power_of_two(dense.exponent(edge) - reference);
    if (edge.rule == Forest::kWord) {
      const Lattice::Reading& reading = input.lattice.readings[edge.right];
      *values = scale * reading.weight * input.grammar.subtrees.word_factors[reading.entry];
      continue;
    }
    score_children(input, edge, dense);
    for (size_t i = 0; i < lefts_.size(); ++i) values[i] += scale * lefts_[i] * rights_[i];
  }
}

void SubtreeChart::sum_inside(const ChartInput& input, int node, int reference, DenseScores& dense) {
  const Subtrees& subtrees = input.grammar.subtrees;
  const Forest::Node& source = input.forest.nodes[node];
  const size_t first_value = inside_.size();
  double total = *dense.inside_of(node);
  for (int first = source.first_edge, last = first; first < source.last_edge; first = last) {
    const Forest::Edge& edge = input.forest.edges[first];
    while (last < source.last_edge && input.forest.edges[last].rule == edge.rule) ++last;
    if (edge.rule == Forest::kNoRule) {
      const double scale = wide_power_of_two(dense.exponent(edge) - reference);
      for (int below = block_starts_[edge.right]; below < block_starts_[edge.right + 1]; ++below) {
        const Block lower = blocks_[below];
        add_block(input, {lower.production, 0, lower.first_value, lower.scale * scale, first, last, true});
      }
      continue;
    }
    const int index = input.production_of(edge);
    if (subtrees.count(index) == 0) continue;
    const Block& block = add_block(input, {index, 0, 0, 1, first, last, false});
    sum_block(input, block, reference, dense);
    total = std::transform_reduce(inside_.begin() + block.first_value, inside_.end(),
                                  &subtrees.root_weights[subtrees.starts[index]], total);
  }
  block_starts_.push_back(size_of(blocks_));

  const double scale = dense.set_inside(node, {&total, 1}, reference);
  for (size_t i = first_value; i < inside_.size(); ++i) inside_[i] *= scale;
  for (int block = block_starts_[node]; block < size_of(blocks_); ++block) {
    if (blocks_[block].is_lifted) blocks_[block].scale *= scale;
  }
}

void SubtreeChart::pass_to_child(const ChartInput& input, const Forest::Edge& edge, bool is_left,
                                 const double* outside, DenseScores& dense) {
  const Subtrees& subtrees = input.grammar.subtrees;
  const int child = is_left ? edge.left : edge.right;
  if (child == kNone) return;
  *dense.outside_of(child) +=
      static_cast<float>(subtrees.cut_weight * std::reduce(outside, outside + subtrees.count(edge.rule)));
  for (int index = block_starts_[child]; index < block_starts_[child + 1]; ++index) {
    Block& block = blocks_[index];
    const double* values = inside_.data() + block.first_value;
    double* targets = outside_.data() + block.first_value;
    const double scale = block.scale * subtrees.inner_weight;
    double posterior = 0;
    for (const Subtrees::Link& link : subtrees.links_between(edge.rule, is_left, block.production)) {
      const double passed = scale * outside[link.parent];
      targets[link.child] += passed;
      posterior += passed * values[link.child];
    }
    block.posterior += posterior;
  }
}

void SubtreeChart::pass_outside(const ChartInput& input, int node, DenseScores& dense, float* posteriors) {
  const Subtrees& subtrees = input.grammar.subtrees;
  outside_.resize(inside_.size());
  for (const Block& block : blocks_of(node)) {
    if (block.is_lifted || block.production >= input.coarse.rule_count()) {
      posteriors[block.first_edge] += static_cast<float>(
          block.is_lifted ? block.posterior : inside_[block.first_value] * outside_[block.first_value]);
      continue;
    }
    const int count = subtrees.count(block.production);
    double* outside = outside_.data() + block.first_value;
    const double* roots = &subtrees.root_weights[subtrees.starts[block.production]];
    const double as_root = *dense.outside_of(node);
    for (int i = 0; i < count; ++i) outside[i] += as_root * roots[i];

    for (int index = block.first_edge; index < block.last_edge; ++index) {
      const Forest::Edge& edge = input.forest.edges[index];
      const double scale = wide_power_of_two(dense.exponent(edge) - dense.exponents[node]);
      score_children(input, edge, dense);
      // Each side's scores become the other's outside scores.
      for (int i = 0; i < count; ++i) lefts_[i] *= scale * outside[i];
      posteriors[index] +=
          static_cast<float>(std::transform_reduce(lefts_.begin(), lefts_.end(), rights_.begin(), 0.0));
      for (int i = 0; i < count; ++i) rights_[i] *= scale * outside[i];
      pass_to_child(input, edge, true, rights_.data(), dense);
      pass_to_child(input, edge, false, lefts_.data(), dense);
    }
  }
}

}  // namespace graft::core
