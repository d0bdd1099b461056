#include "chart/refined_chart.h"

#include <numbers>

#include "base/float_mode.h"
#include "chart/scaling.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "chart/refined_chart.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "chart/rule_matrix-inl.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {
namespace {

class Pass {
 public:
  Pass(const Skeleton& skeleton, const Refinement& grammar, const Lattice& lattice, const Forest& forest,
       RefinedChart& chart)
      : skeleton_(skeleton),
        grammar_(grammar),
        lattice_(lattice),
        forest_(forest),
        chart_(chart),
        edges_(forest.edges.data()) {
    grow(chart.scratch, RuleMatrix::kScratchSize);
  }

  bool run(float negligible) {
    const int root = forest_.root();
    for (int node = 0; node <= root; ++node) sum_inside(node);
    const float total = *inside(root);
    if (!(total > 0 && std::isfinite(total))) return false;
    chart_.log_probability =
        lattice_.log_scale + std::log(total) + chart_.exponents[root] * std::numbers::ln2;
    *outside(root) = 1 / total;
    for (int node = root; node >= 0; --node) {
      const float posterior = live_.find(inside(node), outside(node), states(node));
      if (!std::isfinite(posterior)) return false;
      if (posterior > negligible) pass_outside(node, posterior);
    }
    return true;
  }

 private:
  int states(int node) const { return grammar_.layout.states[forest_.nodes[node].symbol]; }
  float* inside(int node) const { return chart_.inside.data() + chart_.starts[node]; }
  float* outside(int node) const { return chart_.outside.data() + chart_.starts[node]; }
  const float* left_inside(const Forest::Edge& edge) const {
    return edge.left == kNone ? kUnit.data() : inside(edge.left);
  }
  int exponent(const Forest::Edge& edge) const {
    return chart_.exponents[edge.right] + (edge.left == kNone ? 0 : chart_.exponents[edge.left]);
  }

  void sum_inside(int index) {
    const Forest::Node& node = forest_.nodes[index];
    const Forest::Edge* edge = edges_ + node.first_edge;
    const Forest::Edge* const last = edges_ + node.last_edge;
    float* const sums = inside(index);
    const int size = states(index);
    int reference = 0;
    if (edge->rule == Forest::kWord) {
      const Lattice::Reading& reading = lattice_.readings[edge++->right];
      copy_scaled(&grammar_.emissions[grammar_.layout.entry_starts[reading.entry]], size, reading.weight,
                  sums);
    } else {
      reference = kEmptyExponent / 2;
      for (const Forest::Edge* other = edge; other != last; ++other)
        reference = std::max(reference, exponent(*other));
      fill_zero(sums, size);
    }
    const auto scale = [&](const Forest::Edge* of) { return power_of_two(exponent(*of) - reference); };

    for (; edge != last; ++edge) {
      if (edge->rule == Forest::kNoRule) {
        add_scaled(inside(edge->right), size, scale(edge), sums);
        continue;
      }
      RuleMatrix rule(skeleton_, grammar_, edge->rule, chart_.scratch.data());
      const auto has_next_split = [&] { return edge + 1 != last && edge[1].rule == edge->rule; };
      if (has_next_split()) {
        rule.add_split<true>(left_inside(*edge), inside(edge->right), scale(edge));
        while (has_next_split()) {
          ++edge;
          rule.add_split<false>(left_inside(*edge), inside(edge->right), scale(edge));
        }
        rule.set_pairs_from_splits();
      } else {
        rule.set_pairs(left_inside(*edge), inside(edge->right), scale(edge));
      }
      rule.add_inside(sums);
    }

    const float total = sum(sums, size);
    chart_.exponents[index] = total > 0 ? reference + exponent_of(total) : kEmptyExponent;
    copy_scaled(sums, size, power_of_two(-exponent_of(total)), sums);
  }

  void pass_outside(int index, float posterior) {
    const Forest::Node& node = forest_.nodes[index];
    const auto scale = [&](int edge) {
      return power_of_two(exponent(edges_[edge]) - chart_.exponents[index]);
    };
    float* const posteriors = chart_.posteriors.data();
    for (int i = node.first_edge; i < node.last_edge;) {
      const int rule_index = edges_[i].rule;
      if (rule_index == Forest::kWord) {
        posteriors[i++] = posterior;
      } else if (rule_index == Forest::kNoRule) {
        add_scaled(outside(index), states(index), scale(i), outside(edges_[i].right));
        posteriors[i] = scale(i) * dot(outside(index), inside(edges_[i].right), states(index));
        ++i;
      } else {
        RuleMatrix rule(skeleton_, grammar_, rule_index, chart_.scratch.data());
        rule.set_parent(live_);
        for (; i < node.last_edge && edges_[i].rule == rule_index; ++i) {
          const Forest::Edge& edge = edges_[i];
          posteriors[i] =
              rule.add_outside(left_inside(edge), inside(edge.right), scale(i),
                               edge.left == kNone ? nullptr : outside(edge.left), outside(edge.right));
        }
      }
    }
  }

  const Skeleton& skeleton_;
  const Refinement& grammar_;
  const Lattice& lattice_;
  const Forest& forest_;
  RefinedChart& chart_;
  const Forest::Edge* edges_;
  LiveStates live_;
};

}  // namespace

bool run_refined_pass(const Skeleton& skeleton, const Refinement& grammar, const Lattice& lattice,
                      const Forest& forest, float negligible, RefinedChart& chart) {
  return Pass(skeleton, grammar, lattice, forest, chart).run(negligible);
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace graft::core {

HWY_EXPORT(run_refined_pass);

bool RefinedChart::run(const Skeleton& skeleton, const Refinement& grammar, const Lattice& lattice,
                       const Forest& forest, float negligible) {
  if (forest.empty()) return false;
  starts.clear();
  size_t size = 0;
  for (const Forest::Node& node : forest.nodes) {
    starts.push_back(size);
    size += padded(grammar.layout.states[node.symbol]);
  }
  grow(exponents, forest.nodes.size());
  grow(inside, size);
  outside.assign(size, 0);
  posteriors.assign(forest.edges.size(), 0);

  const FlushDenormals flush;
  return HWY_DYNAMIC_DISPATCH(run_refined_pass)(skeleton, grammar, lattice, forest, negligible, *this);
}

}  // namespace graft::core
#endif
