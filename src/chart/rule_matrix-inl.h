// A refined rule's part in inside-outside over a forest. With L and R the children's
// inside vectors, W the rule's matrix and O the parent's outside vector:
//   pairs = the columns of L R^T that W has      inside += W pairs
//   G = W^T O, spread back over all the pairs    outside(L) += G R,  outside(R) += G^T L

#if defined(GRAFT_CHART_RULE_MATRIX_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GRAFT_CHART_RULE_MATRIX_INL_H
#undef GRAFT_CHART_RULE_MATRIX_INL_H
#else
#define GRAFT_CHART_RULE_MATRIX_INL_H
#endif

#include <array>

#include "base/matrix-inl.h"
#include "grammar/refinement.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {

// The inside vector of a unary rule's missing left child.
alignas(64) inline constexpr std::array<float, kMaxLanes> kUnit{1};

// The states of a node that hold some of its posterior. Most hold next to none, and the outside pass skips
// their rows.
class LiveStates {
 public:
  static constexpr float kNegligibleShare = 1e-5F;

  // Returns the node's posterior.
  HWY_INLINE float find(const float* inside, const float* outside, int states) {
    const float posterior = dot(inside, outside, states);
    count_ = 0;
    for (int state = 0; state < states; ++state) {
      states_[count_] = state;
      values_[count_] = outside[state];
      count_ += static_cast<int>(inside[state] * outside[state] > kNegligibleShare * posterior);
    }
    return posterior;
  }
  SomeRows rows() const { return {values_.data(), count_, states_.data()}; }

 private:
  std::array<int, StateLayout::kMostStates> states_{};
  std::array<float, StateLayout::kMostStates> values_{};
  int count_ = 0;
};

class RuleMatrix {
 public:
  static constexpr size_t kMostPairs =
      size_t{StateLayout::kMostStates} * StateLayout::kMostStates + kMaxLanes;
  static constexpr size_t kScratchSize = 2 * kMostPairs;

  // `scratch` is aligned, and stays in use from one call to the next.
  HWY_INLINE RuleMatrix(const Skeleton& skeleton, const Refinement& grammar, int rule, float* scratch)
      : left_states_(grammar.layout.left_states.data() + grammar.layout.column_starts[rule]),
        right_states_(grammar.layout.right_states.data() + grammar.layout.column_starts[rule]),
        weights_{grammar.weights.data() + grammar.layout.weight_starts[rule],
                 grammar.layout.states[skeleton.parents[rule]], grammar.layout.columns(rule),
                 grammar.layout.columns(rule)},
        table_{scratch, grammar.layout.states_of(skeleton.lefts[rule]),
               grammar.layout.states[skeleton.rights[rule]],
               padded(grammar.layout.states[skeleton.rights[rule]])},
        pairs_(scratch + kMostPairs) {}

  // Inside over one split point: `set_pairs`, then `add_inside`.
  HWY_INLINE void set_pairs(const float* left, const float* right, float scale) {
    fill_pairs([&](int l, int r) { return left[l] * scale * right[r]; });
  }

  // Over several, the products are summed first, so that the large matrix is read once.
  template <bool kFirst>
  HWY_INLINE void add_split(const float* left, const float* right, float scale) {
    add_outer_product<kFirst>(EveryRow{left, table_.rows}, right, scale, table_);
  }
  HWY_INLINE void set_pairs_from_splits() {
    fill_pairs([&](int l, int r) { return table_.data[l * table_.stride + r]; });
  }

  HWY_INLINE void add_inside(float* inside) const { add_product(weights_, pairs_, 1, inside); }

  // Outside: `set_parent`, then `add_outside` for each split point.
  HWY_INLINE void set_parent(const LiveStates& parent) {
    fill_zero(pairs_, weights_.columns);
    add_transposed_product(weights_, parent.rows(), 1, pairs_);
    fill_zero(table_.data, table_.rows * table_.stride);
    for (int i = 0; i < weights_.columns; ++i)
      table_.data[left_states_[i] * table_.stride + right_states_[i]] = pairs_[i];
  }

  // Returns the posterior of the edge. `left_outside` is null for a unary rule.
  HWY_INLINE float add_outside(const float* left, const float* right, float scale, float* left_outside,
                               float* right_outside) const {
    const Matrix<const float> table{table_.data, table_.rows, table_.columns, table_.stride};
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
    for (int i = 0; i < count; ++i) pairs_[i] = value(left_states_[i], right_states_[i]);
  }

  const uint8_t* left_states_;
  const uint8_t* right_states_;
  Matrix<const float> weights_;
  Matrix<float> table_;  // left states by right states, padded
  float* pairs_;         // one number a column
};

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
