// A refined rule's part in inside-outside over a forest. With L and R the children's inside vectors, W the
// rule's matrix and O the parent's outside vector:
//   pairs = the columns of L R^T that W has      inside += W pairs
//   G = W^T O, spread back over all the pairs    outside(L) += G R,  outside(R) += G^T L

#if defined(GRAFT_CHART_RULE_MATRIX_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GRAFT_CHART_RULE_MATRIX_INL_H
#undef GRAFT_CHART_RULE_MATRIX_INL_H
#else
#define GRAFT_CHART_RULE_MATRIX_INL_H
#endif

#include <array>

#include "base/matrix_view-inl.h"
#include "constituency/grammar/latent_grammar.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {

// The inside vector of a unary rule's missing left child.
alignas(64) inline constexpr std::array<float, kMaxLanes> kUnit{1};

// The subsymbols of a node that hold some of its posterior. Most hold next to none, and the outside pass
// skips their rows.
class LiveSubsymbols {
 public:
  static constexpr float kNegligibleShare = 1e-5F;

  // Finds a node's live subsymbols, and returns the node's posterior.
  HWY_INLINE float find(const float* inside, const float* outside, int subsymbols) {
    const float posterior = dot(inside, outside, subsymbols);
    count_ = 0;
    for (int subsymbol = 0; subsymbol < subsymbols; ++subsymbol) {
      subsymbols_[count_] = subsymbol;
      values_[count_] = outside[subsymbol];
      count_ += static_cast<int>(inside[subsymbol] * outside[subsymbol] > kNegligibleShare * posterior);
    }
    return posterior;
  }
  SomeRows rows() const { return {values_.data(), count_, subsymbols_.data()}; }

 private:
  std::array<int, SubsymbolLayout::kMostSubsymbols> subsymbols_{};
  std::array<float, SubsymbolLayout::kMostSubsymbols> values_{};
  int count_ = 0;
};

class RuleMatrix {
 public:
  static constexpr size_t kMostPairs =
      size_t{SubsymbolLayout::kMostSubsymbols} * SubsymbolLayout::kMostSubsymbols + kMaxLanes;
  static constexpr size_t kScratchSize = 2 * kMostPairs;

  // `scratch` is aligned, and stays in use from one call to the next.
  HWY_INLINE RuleMatrix(const CoarseGrammar& coarse, const LatentGrammar& grammar, int rule, float* scratch)
      : left_subsymbols_(grammar.layout.left_subsymbols.data() + grammar.layout.column_starts[rule]),
        right_subsymbols_(grammar.layout.right_subsymbols.data() + grammar.layout.column_starts[rule]),
        weights_{grammar.weights.data() + grammar.layout.weight_starts[rule],
                 grammar.layout.subsymbols[coarse.parents[rule]], grammar.layout.columns(rule),
                 grammar.layout.columns(rule)},
        table_{scratch, grammar.layout.subsymbols_of(coarse.lefts[rule]),
               grammar.layout.subsymbols[coarse.rights[rule]],
               padded(grammar.layout.subsymbols[coarse.rights[rule]])},
        pairs_(scratch + kMostPairs) {}

  // For the inside pass over one split point, call `set_pairs` and then `add_inside`.
  HWY_INLINE void set_pairs(const float* left, const float* right, float scale) {
    fill_pairs([&](int l, int r) { return left[l] * scale * right[r]; });
  }

  // For several split points, call `add_split` for each and then `set_pairs_from_splits`. Summing the outer
  // products first means that the rule's large matrix is read only once.
  template <bool kFirst>
  HWY_INLINE void add_split(const float* left, const float* right, float scale) {
    add_outer_product<kFirst>(EveryRow{left, table_.rows}, right, scale, table_);
  }
  HWY_INLINE void set_pairs_from_splits() {
    fill_pairs([&](int l, int r) { return table_.data[l * table_.stride + r]; });
  }

  HWY_INLINE void add_inside(float* inside) const { add_product(weights_, pairs_, 1, inside); }

  // For the outside pass, call `set_parent` and then `add_outside` for each split point.
  HWY_INLINE void set_parent(const LiveSubsymbols& parent) {
    fill_zero(pairs_, weights_.columns);
    add_transposed_product(weights_, parent.rows(), 1, pairs_);
    fill_zero(table_.data, table_.rows * table_.stride);
    for (int i = 0; i < weights_.columns; ++i)
      table_.data[left_subsymbols_[i] * table_.stride + right_subsymbols_[i]] = pairs_[i];
  }

  // Returns the posterior of the edge. `left_outside` is null for a unary rule.
  HWY_INLINE float add_outside(const float* left, const float* right, float scale, float* left_outside,
                               float* right_outside) const {
    const MatrixView<const float> table{table_.data, table_.rows, table_.columns, table_.stride};
    if (left_outside != nullptr) add_product(table, right, scale, left_outside);
    float* share = pairs_;
    fill_zero(share, table.columns);
    add_transposed_product(table, EveryRow{left, table.rows}, scale, share);
    add_scaled(share, table.columns, 1, right_outside);
    return dot(share, right, table.columns);
  }

 private:
  template <class Value>
  HWY_INLINE void fill_pairs(Value&& value) {
    const int count = weights_.columns;
    hn::Store(hn::Zero(kFloats), kFloats, pairs_ + static_cast<ptrdiff_t>(count / kLanes) * kLanes);
    for (int i = 0; i < count; ++i) pairs_[i] = value(left_subsymbols_[i], right_subsymbols_[i]);
  }

  const uint8_t* left_subsymbols_;
  const uint8_t* right_subsymbols_;
  MatrixView<const float> weights_;
  MatrixView<float> table_;  // left subsymbols by right subsymbols, padded
  float* pairs_;             // one number for each column of the rule's matrix
};

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
