#include "constituency/chart/coarse_chart.h"

#include <numbers>

#include "constituency/chart/scaling.h"
#include "platform/float_mode.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "constituency/chart/coarse_chart.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "base/matrix_view-inl.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {
namespace {

using IntTag = hn::RebindToSigned<FloatTag>;
using Ints = hn::Vec<IntTag>;
constexpr IntTag kInts;

// Split points taken together, so that each pair's sum is loaded and stored once for all of them.
constexpr int kSplitsAtOnce = 4;

HWY_INLINE Floats powers_of_two(Ints exponents) {
  const Ints biased = hn::Add(exponents, hn::Set(kInts, kExponentBias));
  const Ints clamped = hn::Min(hn::Max(biased, hn::Zero(kInts)), hn::Set(kInts, 2 * kExponentBias));
  return hn::BitCast(kFloats, hn::ShiftLeft<kMantissaBits>(clamped));
}

HWY_INLINE Floats get(const float* vectors, int index) {
  return hn::Load(kFloats, vectors + ptrdiff_t{index} * kLanes);
}
HWY_INLINE void put(Floats value, float* vectors, int index) {
  hn::Store(value, kFloats, vectors + ptrdiff_t{index} * kLanes);
}

// Row `row` of `matrix` times a list of vectors. Two sums hide the latency of the multiply-add.
HWY_INLINE Floats row_product(const CoarseIndex::SparseMatrix& matrix, int row, const float* vectors) {
  const CoarseIndex::Term* term = matrix.terms.data() + matrix.starts[row];
  const CoarseIndex::Term* end = matrix.terms.data() + matrix.starts[row + 1];
  Floats even = hn::Zero(kFloats);
  Floats odd = even;
  for (; end - term >= 2; term += 2) {
    even = hn::MulAdd(hn::Set(kFloats, term[0].probability), get(vectors, term[0].source), even);
    odd = hn::MulAdd(hn::Set(kFloats, term[1].probability), get(vectors, term[1].source), odd);
  }
  if (term != end) even = hn::MulAdd(hn::Set(kFloats, term->probability), get(vectors, term->source), even);
  return hn::Add(even, odd);
}

// Works on one block at a time: `kLanes` spans of one width that start at consecutive tokens. Lanes past the
// last span have the empty exponent, so whatever they read is multiplied by zero.
class Pass {
 public:
  Pass(const CoarseGrammar& coarse, const CoarseIndex& index, int length, const SpanLimits* limits,
       CoarseChart& chart)
      : index_(index),
        limits_(limits),
        chart_(chart),
        length_(length),
        phrases_(coarse.first_tag),
        symbols_(coarse.symbol_count()) {
    const size_t pairs = index.pair_rights.size();
    grow(chart.scratch, (pairs + size_t{2 + 2 * kSplitsAtOnce} * symbols_) * kLanes);
    pairs_ = chart.scratch.data();
    lower_ = pairs_ + pairs * kLanes;
    upper_ = lower_ + ptrdiff_t{symbols_} * kLanes;
    rights_ = upper_ + ptrdiff_t{symbols_} * kLanes;
    right_outsides_ = rights_ + ptrdiff_t{kSplitsAtOnce} * symbols_ * kLanes;
  }

  void run(const Lattice& lattice, float threshold, const Monitor& monitor) {
    for (const Lattice::Reading& reading : lattice.readings) {
      chart_.lower[place(1, reading.token).at(phrases_ + reading.tag)] = reading.weight;
    }
    for (width_ = 1; width_ <= length_; ++width_) {
      monitor.check_cancelled();
      for (begin_ = 0; begin_ + width_ <= length_; begin_ += kLanes) inside_block();
    }
    const size_t root = place(length_, 0).at(kRootSymbol);
    chart_.has_tree = chart_.upper[root] > 0;
    if (!chart_.has_tree) return;
    chart_.log_probability =
        lattice.log_scale + std::log(chart_.upper[root]) + chart_.exponent(0, length_) * std::numbers::ln2;
    chart_.outside[root] = 1 / chart_.upper[root];
    for (width_ = length_; width_ >= 1; --width_) {
      monitor.check_cancelled();
      for (begin_ = 0; begin_ + width_ <= length_; begin_ += kLanes) outside_block(threshold);
    }
  }

 private:
  struct Place {
    size_t start = 0;
    size_t stride = 0;

    size_t at(int symbol) const { return start + symbol * stride; }
  };

  Place place(int width, int begin) const {
    return {chart_.width_starts[width] + begin, static_cast<size_t>(padded(length_ - width + 1))};
  }
  int32_t* exponents(int width, int begin) const {
    return chart_.exponents.data() + ptrdiff_t{width} * chart_.exponent_stride + begin;
  }
  Ints split_exponents(int split) const {
    return hn::Add(hn::Load(kInts, exponents(split, begin_)),
                   hn::LoadU(kInts, exponents(width_ - split, begin_ + split)));
  }
  int symbols_here() const { return width_ == 1 ? symbols_ : phrases_; }
  int pairs_here() const { return width_ == 2 ? size_of(index_.pair_rights) : index_.first_tag_pair; }

  void zero_excluded(float* vectors, bool is_upper) const {
    for (int lane = 0; limits_ != nullptr && lane < kLanes && begin_ + lane + width_ <= length_; ++lane) {
      const int begin = begin_ + lane;
      const bool crosses = limits_->crosses(begin, begin + width_);
      for (int symbol = 0; symbol < symbols_here(); ++symbol) {
        if (crosses || !limits_->allows(begin, begin + width_, symbol, is_upper))
          vectors[symbol * kLanes + lane] = 0;
      }
    }
  }

  // The inside recurrence for one block, factored so that rules with the same children share the sum over k:
  //   pair(B, C) = sum over k of upper(B, i, k) upper(C, k, j)
  //   lower(A)   = sum over A -> B C of P(rule) pair(B, C)
  // Then come the unary rules, and each span is rescaled so that its highest score is in [1, 2).
  void inside_block() {
    const Place here = place(width_, begin_);
    Ints exponent = hn::Zero(kInts);
    if (width_ == 1) {
      for (int symbol = 0; symbol < symbols_; ++symbol)
        put(hn::Load(kFloats, &chart_.lower[here.at(symbol)]), lower_, symbol);
    } else {
      exponent = hn::Set(kInts, kEmptyExponent / 2);
      for (int split = 1; split < width_; ++split) exponent = hn::Max(exponent, split_exponents(split));
      fill_zero(pairs_, pairs_here() * kLanes);
      visit_splits<false>(exponent);
      for (int symbol = 0; symbol < phrases_; ++symbol) {
        Floats total = row_product(index_.pairs_by_parent, symbol, pairs_);
        if (width_ == 2) total = hn::Add(total, row_product(index_.tag_pairs_by_parent, symbol, pairs_));
        put(total, lower_, symbol);
      }
    }

    zero_excluded(lower_, false);
    const auto& unary_rules = width_ == 1 ? index_.tags_by_parent : index_.phrases_by_parent;
    for (int symbol = 0; symbol < symbols_here(); ++symbol) {
      Floats total = get(lower_, symbol);
      if (symbol < phrases_) total = hn::Add(total, row_product(unary_rules, symbol, lower_));
      put(total, upper_, symbol);
    }
    zero_excluded(upper_, true);
    Floats highest = hn::Zero(kFloats);
    for (int symbol = 0; symbol < symbols_here(); ++symbol) highest = hn::Max(highest, get(upper_, symbol));

    const Ints shift =
        hn::Sub(hn::ShiftRight<kMantissaBits>(hn::BitCast(kInts, highest)), hn::Set(kInts, kExponentBias));
    const Floats scale = powers_of_two(hn::Neg(shift));
    const auto is_empty = hn::RebindMask(kInts, hn::Eq(highest, hn::Zero(kFloats)));
    hn::Store(hn::IfThenElse(is_empty, hn::Set(kInts, kEmptyExponent), hn::Add(exponent, shift)), kInts,
              exponents(width_, begin_));
    for (int symbol = 0; symbol < symbols_here(); ++symbol) {
      hn::Store(hn::Mul(get(lower_, symbol), scale), kFloats, &chart_.lower[here.at(symbol)]);
      hn::Store(hn::Mul(get(upper_, symbol), scale), kFloats, &chart_.upper[here.at(symbol)]);
    }
  }

  // The outside recurrence for one block, whose parents have already passed their scores down to it:
  //   out_pair(B, C) = sum over A -> B C of P(rule) out_lower(A)
  //   out_upper(B, i, k) += out_pair(B, C) upper(C, k, j), and likewise for C
  void outside_block(float threshold) {
    const Place here = place(width_, begin_);
    for (int symbol = 0; symbol < symbols_here(); ++symbol)
      put(hn::Load(kFloats, &chart_.outside[here.at(symbol)]), upper_, symbol);
    zero_excluded(upper_, true);
    for (int symbol = 0; symbol < symbols_here(); ++symbol)
      put(hn::Add(get(upper_, symbol), row_product(index_.parents_by_child, symbol, upper_)), lower_, symbol);
    zero_excluded(lower_, false);
    bool any = false;
    for (int symbol = 0; symbol < symbols_here(); ++symbol) {
      any |= collect(symbol, false, &chart_.lower[here.at(symbol)], lower_ + ptrdiff_t{symbol} * kLanes,
                     threshold);
      collect(symbol, true, &chart_.upper[here.at(symbol)], upper_ + ptrdiff_t{symbol} * kLanes, threshold);
    }
    // A block whose lower nodes were all pruned passes no outside score down, which only makes the posteriors
    // below it a little lower.
    if (width_ == 1 || !any) return;
    for (int pair = 0; pair < pairs_here(); ++pair)
      put(row_product(index_.parents_by_pair, pair, lower_), pairs_, pair);
    visit_splits<true>(
        hn::Max(hn::Load(kInts, exponents(width_, begin_)), hn::Set(kInts, kEmptyExponent / 2)));
  }

  HWY_INLINE bool collect(int symbol, bool is_upper, const float* inside, const float* outside,
                          float threshold) {
    const auto kept =
        hn::Gt(hn::Mul(hn::Load(kFloats, inside), hn::Load(kFloats, outside)), hn::Set(kFloats, threshold));
    if (hn::AllFalse(kFloats, kept)) return false;
    std::array<uint8_t, 8> bytes{};
    hn::StoreMaskBits(kFloats, kept, bytes.data());
    for (unsigned bits = bytes[0] | (unsigned{bytes[1]} << 8U); bits != 0; bits &= bits - 1) {
      const int lane = std::countr_zero(bits);
      if (begin_ + lane + width_ > length_) break;
      chart_.items.push_back({begin_ + lane, width_, symbol, is_upper, inside[lane], outside[lane]});
    }
    return true;
  }

  template <bool kOutside>
  void visit_splits(Ints exponent) {
    const auto& pairs = index_.pairs;
    int split = 1;
    for (; split + kSplitsAtOnce <= width_; split += kSplitsAtOnce) {
      visit<kOutside, kSplitsAtOnce>(pairs[CoarseIndex::phrase_phrase], split, exponent);
    }
    if (split + 2 <= width_)
      visit<kOutside, 2>(pairs[CoarseIndex::phrase_phrase], std::exchange(split, split + 2), exponent);
    if (split < width_) visit<kOutside, 1>(pairs[CoarseIndex::phrase_phrase], split, exponent);
    visit<kOutside, 1>(pairs[CoarseIndex::tag_phrase], 1, exponent);
    visit<kOutside, 1>(pairs[CoarseIndex::phrase_tag], width_ - 1, exponent);
    if (width_ == 2) visit<kOutside, 1>(pairs[CoarseIndex::tag_tag], 1, exponent);
  }

  // In the inside pass, adds left times right to each child pair's sum, for `kSplits` split points. In the
  // outside pass, `pairs_` holds the pairs' outside scores, and this passes them to the children.
  template <bool kOutside, int kSplits>
  void visit(const CoarseIndex::Pairs& pairs, int first_split, Ints exponent) {
    const float* inside = chart_.upper.data();
    float* outside = chart_.outside.data();
    float* const sums = pairs_;
    float* const rights = rights_;
    float* const right_outsides = right_outsides_;
    const int* const pair_rights = index_.pair_rights.data();
    Floats scales[kSplits];
    Place left_places[kSplits];
    Place right_places[kSplits];
    for (int k = 0; k < kSplits; ++k) {
      const int split = first_split + k;
      scales[k] = powers_of_two(hn::Sub(split_exponents(split), exponent));
      left_places[k] = place(split, begin_);
      right_places[k] = place(width_ - split, begin_ + split);
    }
    for (const int right : pairs.rights) {
      for (int k = 0; k < kSplits; ++k) {
        put(hn::Mul(hn::LoadU(kFloats, inside + right_places[k].at(right)), scales[k]), rights,
            right * kSplits + k);
        if (kOutside) put(hn::Zero(kFloats), right_outsides, right * kSplits + k);
      }
    }

    for (const CoarseIndex::Pairs::Left left : pairs.lefts) {
      Floats lefts[kSplits];
      Floats left_outsides[kSplits];
      for (int k = 0; k < kSplits; ++k) {
        lefts[k] = hn::Load(kFloats, inside + left_places[k].at(left.symbol));
        left_outsides[k] = hn::Zero(kFloats);
      }
      for (int pair = left.first_pair; pair < left.last_pair; ++pair) {
        const int right = pair_rights[pair] * kSplits;
        Floats value = get(sums, pair);
        for (int k = 0; k < kSplits; ++k) {
          if (kOutside) {
            left_outsides[k] = hn::MulAdd(value, get(rights, right + k), left_outsides[k]);
            put(hn::MulAdd(value, lefts[k], get(right_outsides, right + k)), right_outsides, right + k);
          } else {
            value = hn::MulAdd(lefts[k], get(rights, right + k), value);
          }
        }
        if (!kOutside) put(value, sums, pair);
      }
      for (int k = 0; kOutside && k < kSplits; ++k) {
        float* target = outside + left_places[k].at(left.symbol);
        hn::Store(hn::Add(hn::Load(kFloats, target), left_outsides[k]), kFloats, target);
      }
    }

    if (!kOutside) return;
    for (const int right : pairs.rights) {
      for (int k = 0; k < kSplits; ++k) {
        float* target = outside + right_places[k].at(right);
        hn::StoreU(
            hn::MulAdd(get(right_outsides, right * kSplits + k), scales[k], hn::LoadU(kFloats, target)),
            kFloats, target);
      }
    }
  }

  const CoarseIndex& index_;
  const SpanLimits* limits_;
  CoarseChart& chart_;
  int length_;
  int phrases_;
  int symbols_;
  int width_ = 0;
  int begin_ = 0;
  // Scratch space for the current block, with a SIMD vector for each child pair or symbol.
  float* pairs_;
  float* lower_;
  float* upper_;
  float* rights_;
  float* right_outsides_;
};

}  // namespace

void run_coarse_pass(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
                     float threshold, const Monitor& monitor, const SpanLimits* limits, CoarseChart& chart) {
  Pass(coarse, index, lattice.length, limits, chart).run(lattice, threshold, monitor);
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace graft::core {

HWY_EXPORT(run_coarse_pass);

namespace {

size_t floats_in_width(const CoarseGrammar& coarse, int length, int width) {
  return static_cast<size_t>(width == 1 ? coarse.symbol_count() : coarse.first_tag) *
         padded(length - width + 1);
}

// Touching all the pages of a long sentence's chart at once would overrun a deadline.
void grow_in_pieces(AlignedVector<float>& buffer, size_t size, const Monitor& monitor) {
  constexpr size_t kPiece = size_t{1} << 20U;
  buffer.reserve(size);
  while (buffer.size() < size) {
    monitor.check_cancelled();
    buffer.resize(std::min(size, buffer.size() + kPiece));
  }
}

}  // namespace

size_t CoarseChart::bytes_needed(const CoarseGrammar& coarse, int length) {
  size_t floats = 0;
  for (int width = 1; width <= length; ++width) floats += 3 * floats_in_width(coarse, length, width) + length;
  return floats * sizeof(float);
}

void CoarseChart::run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
                      float threshold, const Monitor& monitor, const SpanLimits* limits) {
  const int length = lattice.length;
  width_starts.assign(2, 0);
  for (int width = 1; width <= length; ++width)
    width_starts.push_back(width_starts.back() + floats_in_width(coarse, length, width));
  const size_t size = width_starts.back() + kMaxLanes;
  upper.clear();
  outside.clear();
  for (AlignedVector<float>* scores : {&lower, &upper, &outside}) grow_in_pieces(*scores, size, monitor);
  std::fill_n(lower.begin(), width_starts[2], 0.0F);
  exponent_stride = padded(length) + kMaxLanes;
  exponents.assign(static_cast<size_t>(length + 1) * exponent_stride, kEmptyExponent);
  items.clear();

  const FlushDenormals flush;
  HWY_DYNAMIC_DISPATCH(run_coarse_pass)(coarse, index, lattice, threshold, monitor, limits, *this);
}

}  // namespace graft::core
#endif
