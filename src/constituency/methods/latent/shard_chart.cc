#include "constituency/methods/latent/shard_chart.h"

#include "platform/float_mode.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "constituency/methods/latent/shard_chart.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>

#include "base/block-inl.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {
namespace {

constexpr std::array<float, kMaxLanes> kOne{1};

// Each lane holds one node of a tile, and each vector one subsymbol.
class Pass {
 public:
  Pass(const CoarseGrammar& coarse, const LatentGrammar& grammar, const Shard& shard, ShardChart& chart)
      : coarse_(coarse),
        grammar_(grammar),
        layout_(grammar.layout),
        shard_(shard),
        chart_(chart),
        free_(chart.storage.data()) {}

  void run() {
    for (int tag = 0; tag < shard_.tag_count; ++tag)
      chart_.inside[tag] = &grammar_.emissions[layout_.entry_starts[shard_.nodes[tag].right]];
    for (const Shard::Tile& tile : shard_.tiles) {
      for (int done = 0; done < tile.count; done += kLanes)
        sum_inside(tile.first + done, std::min(kLanes, tile.count - done));
    }
    for (const int root : shard_.roots) chart_.outside[root] = kOne.data();
    for (auto tile = shard_.tiles.rbegin(); tile != shard_.tiles.rend(); ++tile) {
      for (int done = 0; done < tile->count; done += kLanes)
        pass_outside(tile->first + done, std::min(kLanes, tile->count - done));
    }
    for (int tag = 0; tag < shard_.tag_count; ++tag) count_word(tag);
  }

 private:
  using Subsymbols = Floats[SubsymbolLayout::kMostSubsymbols];

  struct Rule {
    int parents;
    int lefts;
    int rights;
    int columns;
    const uint8_t* left_subsymbols;
    const uint8_t* right_subsymbols;
    int first_weight;
  };

  // Lanes past `count` repeat the last node.
  template <class Vector>
  static HWY_INLINE void load(int count, int subsymbols, Vector&& vector_of, Subsymbols& target) {
    const float* rows[kLanes];
    for (int lane = 0; lane < kLanes; ++lane) rows[lane] = vector_of(std::min(lane, count - 1));
    for (int subsymbol = 0; subsymbol < subsymbols; subsymbol += kLanes) {
      Block block;
      for_each_lane([&](int lane) HWY_ATTR { block[lane] = hn::LoadU(kFloats, rows[lane] + subsymbol); });
      transpose(block);
      for_each_lane([&](int i) HWY_ATTR { target[subsymbol + i] = block[i]; });
    }
  }

  // Vectors are stored end to end. Each store spills into the next vector's place, so the tails go first.
  template <class Place>
  HWY_INLINE void store(const Subsymbols& source, int count, int subsymbols, Place&& place_of) {
    for (int subsymbol = (subsymbols - 1) / kLanes * kLanes; subsymbol >= 0; subsymbol -= kLanes) {
      Block block;
      for_each_lane([&](int i) HWY_ATTR { block[i] = source[subsymbol + i]; });
      transpose(block);
      for_each_lane([&](int lane) HWY_ATTR {
        hn::StoreU(block[lane], kFloats, free_ + ptrdiff_t{lane} * subsymbols + subsymbol);
      });
    }
    for (int lane = 0; lane < count; ++lane, free_ += subsymbols) place_of(lane) = free_;
  }

  HWY_INLINE Rule load_children(const BinaryTree::Node* nodes, int count) {
    const int index = nodes->rule;
    const Rule rule{layout_.subsymbols[nodes->symbol],
                    layout_.subsymbols_of(coarse_.lefts[index]),
                    layout_.subsymbols[coarse_.rights[index]],
                    layout_.columns(index),
                    layout_.left_subsymbols.data() + layout_.column_starts[index],
                    layout_.right_subsymbols.data() + layout_.column_starts[index],
                    layout_.weight_starts[index]};
    if (nodes->left == kNone) {
      lefts_[0] = hn::Set(kFloats, 1);
    } else {
      load(
          count, rule.lefts, [&](int lane) { return chart_.inside[nodes[lane].left]; }, lefts_);
    }
    load(
        count, rule.rights, [&](int lane) { return chart_.inside[nodes[lane].right]; }, rights_);
    return rule;
  }

  HWY_INLINE void multiply_pairs(const Rule& rule, int first, Block& pairs) const {
    for_each_lane([&](int i) HWY_ATTR {
      const int column = first + i;
      pairs[i] = column < rule.columns
                     ? hn::Mul(lefts_[rule.left_subsymbols[column]], rights_[rule.right_subsymbols[column]])
                     : hn::Zero(kFloats);
    });
  }

  void sum_inside(int first, int count) {
    const Rule rule = load_children(&shard_.nodes[first], count);
    std::fill_n(parents_, rule.parents, hn::Zero(kFloats));
    for (int column = 0; column < rule.columns; column += kLanes) {
      Block pairs;
      multiply_pairs(rule, column, pairs);
      const float* weights = &grammar_.weights[rule.first_weight + column];
      for (int subsymbol = 0; subsymbol < rule.parents; ++subsymbol, weights += rule.columns)
        parents_[subsymbol] = add_combination(pairs, weights, parents_[subsymbol]);
    }
    Floats total = hn::Set(kFloats, 1e-30F);
    for (int subsymbol = 0; subsymbol < rule.parents; ++subsymbol)
      total = hn::Add(total, parents_[subsymbol]);
    const Floats scale = hn::Div(hn::Set(kFloats, 1), total);
    for (int subsymbol = 0; subsymbol < rule.parents; ++subsymbol)
      parents_[subsymbol] = hn::Mul(parents_[subsymbol], scale);
    hn::StoreU(scale, kFloats, &chart_.scales[first]);
    const Floats logs = hn::IfThenElseZero(hn::FirstN(kFloats, count), hn::Log(kFloats, total));
    chart_.log_likelihood += hn::GetLane(hn::SumOfLanes(kFloats, logs));
    store(
        parents_, count, rule.parents, [&](int lane) -> auto& { return chart_.inside[first + lane]; });
  }

  void pass_outside(int first, int count) {
    const BinaryTree::Node* nodes = &shard_.nodes[first];
    const Rule rule = load_children(nodes, count);
    load(
        count, rule.parents, [&](int lane) { return chart_.outside[first + lane]; }, parents_);
    const Floats scale =
        hn::IfThenElseZero(hn::FirstN(kFloats, count), hn::LoadU(kFloats, &chart_.scales[first]));
    for (int subsymbol = 0; subsymbol < rule.parents; ++subsymbol) {
      parents_[subsymbol] = hn::Mul(parents_[subsymbol], scale);
      hn::Store(parents_[subsymbol], kFloats, &parent_numbers_[ptrdiff_t{subsymbol} * kLanes]);
    }
    std::fill_n(left_outsides_, rule.lefts, hn::Zero(kFloats));
    std::fill_n(right_outsides_, rule.rights, hn::Zero(kFloats));
    for (int column = 0; column < rule.columns; column += kLanes) {
      count_columns(rule, column);
      pass_columns(rule, column);
    }
    if (nodes->left != kNone)
      store(
          left_outsides_, count,
          rule.lefts, [&](int lane) -> auto& { return chart_.outside[nodes[lane].left]; });
    store(
        right_outsides_, count,
        rule.rights, [&](int lane) -> auto& { return chart_.outside[nodes[lane].right]; });
  }

  // Counts are summed over the nodes, so here the lanes hold columns.
  HWY_INLINE void count_columns(const Rule& rule, int first) {
    Block pairs;
    multiply_pairs(rule, first, pairs);
    transpose(pairs);
    float* counts = &chart_.rule_counts[rule.first_weight + first];
    for (int subsymbol = 0; subsymbol < rule.parents; ++subsymbol, counts += rule.columns) {
      const Floats added =
          add_combination(pairs, &parent_numbers_[ptrdiff_t{subsymbol} * kLanes], hn::Zero(kFloats));
      hn::StoreU(hn::Add(added, hn::LoadU(kFloats, counts)), kFloats, counts);
    }
  }

  HWY_INLINE void pass_columns(const Rule& rule, int first) {
    Block outsides;
    for_each_lane([&](int i) HWY_ATTR { outsides[i] = hn::Zero(kFloats); });
    const float* weights = &grammar_.weights[rule.first_weight + first];
    for (int subsymbol = 0; subsymbol < rule.parents; ++subsymbol, weights += rule.columns) {
      const Floats parent = parents_[subsymbol];
      for_each_lane([&](int i) HWY_ATTR {
        outsides[i] = hn::MulAdd(parent, hn::Set(kFloats, weights[i]), outsides[i]);
      });
    }
    for_each_lane([&](int i) HWY_ATTR {
      if (first + i >= rule.columns) return;
      const int left = rule.left_subsymbols[first + i];
      const int right = rule.right_subsymbols[first + i];
      left_outsides_[left] = hn::MulAdd(outsides[i], rights_[right], left_outsides_[left]);
      right_outsides_[right] = hn::MulAdd(outsides[i], lefts_[left], right_outsides_[right]);
    });
  }

  HWY_INLINE void count_word(int tag) {
    const int subsymbols = layout_.subsymbols[shard_.nodes[tag].symbol];
    float* counts = &chart_.entry_counts[layout_.entry_starts[shard_.nodes[tag].right]];
    for (int subsymbol = 0; subsymbol < subsymbols; subsymbol += kLanes) {
      const Floats posterior = hn::Mul(hn::LoadU(kFloats, chart_.inside[tag] + subsymbol),
                                       hn::LoadU(kFloats, chart_.outside[tag] + subsymbol));
      const Floats added =
          hn::IfThenElseZero(hn::FirstN(kFloats, std::min(kLanes, subsymbols - subsymbol)), posterior);
      hn::StoreU(hn::Add(added, hn::LoadU(kFloats, counts + subsymbol)), kFloats, counts + subsymbol);
    }
  }

  Subsymbols lefts_{};
  Subsymbols rights_{};
  Subsymbols parents_{};
  Subsymbols left_outsides_{};
  Subsymbols right_outsides_{};
  alignas(64) float parent_numbers_[SubsymbolLayout::kMostSubsymbols * kLanes]{};
  const CoarseGrammar& coarse_;
  const LatentGrammar& grammar_;
  const SubsymbolLayout& layout_;
  const Shard& shard_;
  ShardChart& chart_;
  float* free_;
};

}  // namespace

void run_shard_pass(const CoarseGrammar& coarse, const LatentGrammar& grammar, const Shard& shard,
                    ShardChart& chart) {
  Pass(coarse, grammar, shard, chart).run();
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace graft::core {

HWY_EXPORT(run_shard_pass);

void ShardChart::run(const CoarseGrammar& coarse, const LatentGrammar& grammar, const Shard& shard) {
  size_t size = size_t{kMaxLanes + 1} * SubsymbolLayout::kMostSubsymbols;  // for what the last store spills
  for (const BinaryTree::Node& node : shard.nodes)
    size += static_cast<size_t>(node.is_tag() ? 1 : 2) * grammar.layout.subsymbols[node.symbol];
  grow(storage, size);
  grow(scales, shard.nodes.size() + kMaxLanes);
  grow(inside, shard.nodes.size());
  grow(outside, shard.nodes.size());
  rule_counts.assign(grammar.weights.size(), 0);
  entry_counts.assign(grammar.emissions.size(), 0);
  log_likelihood = 0;

  const FlushDenormals flush;
  HWY_DYNAMIC_DISPATCH(run_shard_pass)(coarse, grammar, shard, *this);
}

}  // namespace graft::core
#endif
