#include "constituency/chart/latent_chart.h"

#include <numbers>

#include "constituency/chart/scaling.h"
#include "platform/float_mode.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "constituency/chart/latent_chart.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "constituency/chart/rule_matrix-inl.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {
namespace {

class Pass {
 public:
  Pass(const ChartInput& input, LatentChart& chart)
      : input_(input),
        grammar_(input.grammar),
        forest_(input.forest),
        chart_(chart),
        dense_(chart.dense),
        edges_(input.forest.edges.data()),
        has_fragments_(!input.grammar.fragments.empty()),
        has_subtrees_(!input.grammar.subtrees.empty()) {
    grow(chart.scratch, RuleMatrix::kScratchSize);
  }

  void run_inside() {
    if (has_fragments_) chart_.sparse.start(grammar_.fragments);
    if (has_subtrees_) chart_.subtrees.start(input_);
    for (int node = 0; node <= forest_.root(); ++node) {
      input_.budget.check_time(node);
      sum_inside(node);
    }
  }

  bool run_outside(float negligible) {
    *outside(forest_.root()) = 1 / *inside(forest_.root());
    for (int node = forest_.root(); node >= 0; --node) {
      input_.budget.check_time(node);
      const float posterior = live_.find(inside(node), outside(node), subsymbols(node));
      if (!std::isfinite(posterior)) return false;
      if (posterior > negligible) pass_outside(node, posterior);
      if (has_fragments_) chart_.sparse.pass_outside(input_, node, dense_, chart_.posteriors.data());
      if (has_subtrees_) chart_.subtrees.pass_outside(input_, node, dense_, chart_.posteriors.data());
    }
    return true;
  }

 private:
  int subsymbols(int node) const { return grammar_.layout.subsymbols[forest_.nodes[node].symbol]; }
  float* inside(int node) const { return dense_.inside_of(node); }
  float* outside(int node) const { return dense_.outside_of(node); }
  const float* left_inside(const Forest::Edge& edge) const {
    return edge.left == kNone ? kUnit.data() : inside(edge.left);
  }

  void sum_inside(int index) {
    const Forest::Node& node = forest_.nodes[index];
    const Forest::Edge* edge = edges_ + node.first_edge;
    const Forest::Edge* const last = edges_ + node.last_edge;
    float* const sums = inside(index);
    const int size = subsymbols(index);
    int reference = 0;
    if (edge->rule == Forest::kWord) {
      const Lattice::Reading& reading = input_.lattice.readings[edge++->right];
      copy_scaled(&grammar_.emissions[grammar_.layout.entry_starts[reading.entry]], size, reading.weight,
                  sums);
    } else {
      reference = kEmptyExponent / 2;
      for (const Forest::Edge* other = edge; other != last; ++other)
        reference = std::max(reference, dense_.exponent(*other));
      fill_zero(sums, size);
    }
    const auto scale = [&](const Forest::Edge* of) { return power_of_two(dense_.exponent(*of) - reference); };

    for (; edge != last; ++edge) {
      if (edge->rule == Forest::kNoRule) {
        add_scaled(inside(edge->right), size, scale(edge), sums);
        continue;
      }
      RuleMatrix rule(input_.coarse, grammar_, edge->rule, chart_.scratch.data());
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

    if (has_fragments_) return chart_.sparse.sum_inside(input_, index, reference, dense_);
    if (has_subtrees_) return chart_.subtrees.sum_inside(input_, index, reference, dense_);
    const float total = sum(sums, size);
    dense_.exponents[index] = total > 0 ? reference + exponent_of(total) : kEmptyExponent;
    copy_scaled(sums, size, power_of_two(-exponent_of(total)), sums);
  }

  void pass_outside(int index, float posterior) {
    const Forest::Node& node = forest_.nodes[index];
    const auto scale = [&](int edge) {
      return power_of_two(dense_.exponent(edges_[edge]) - dense_.exponents[index]);
    };
    float* const posteriors = chart_.posteriors.data();
    for (int i = node.first_edge; i < node.last_edge;) {
      const int rule_index = edges_[i].rule;
      if (rule_index == Forest::kWord) {
        posteriors[i++] = posterior;
      } else if (rule_index == Forest::kNoRule) {
        add_scaled(outside(index), subsymbols(index), scale(i), outside(edges_[i].right));
        posteriors[i] = scale(i) * dot(outside(index), inside(edges_[i].right), subsymbols(index));
        ++i;
      } else {
        RuleMatrix rule(input_.coarse, grammar_, rule_index, chart_.scratch.data());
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

  const ChartInput& input_;
  const LatentGrammar& grammar_;
  const Forest& forest_;
  LatentChart& chart_;
  DenseScores& dense_;
  const Forest::Edge* edges_;
  bool has_fragments_;
  bool has_subtrees_;
  LiveSubsymbols live_;
};

}  // namespace

void run_inside_pass(const ChartInput& input, LatentChart& chart) { Pass(input, chart).run_inside(); }

bool run_outside_pass(const ChartInput& input, float negligible, LatentChart& chart) {
  return Pass(input, chart).run_outside(negligible);
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace graft::core {

HWY_EXPORT(run_inside_pass);
HWY_EXPORT(run_outside_pass);

void LatentChart::run_inside(const ChartInput& input) {
  dense.starts.clear();
  size_t size = 0;
  for (const Forest::Node& node : input.forest.nodes) {
    dense.starts.push_back(size);
    size += padded(input.grammar.layout.subsymbols[node.symbol]);
  }
  dense.starts.push_back(size);
  input.budget.check_bytes(2 * size * sizeof(float), "the subsymbols need");
  grow(dense.exponents, input.forest.nodes.size());
  grow(dense.inside, size);
  const FlushDenormals flush;
  HWY_DYNAMIC_DISPATCH(run_inside_pass)(input, *this);
}

bool LatentChart::run(const ChartInput& input, float negligible) {
  if (input.forest.empty()) return false;
  run_inside(input);
  if (!std::isfinite(log_probability(input.lattice, input.forest.root()))) return false;
  dense.outside.assign(dense.starts.back(), 0);
  posteriors.assign(input.forest.edges.size(), 0);
  const FlushDenormals flush;
  return HWY_DYNAMIC_DISPATCH(run_outside_pass)(input, negligible, *this);
}

double LatentChart::log_probability(const Lattice& lattice, int root) const {
  return lattice.log_scale + std::log(double{dense.inside_of(root, 0)}) +
         dense.exponents[root] * std::numbers::ln2;
}

}  // namespace graft::core
#endif
