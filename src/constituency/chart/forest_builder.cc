#include "constituency/chart/forest_builder.h"

#include <bit>
#include <numeric>

#include "constituency/chart/scaling.h"
#include "platform/float_mode.h"

namespace graft::core {

class ForestBuilder::Pass {
 public:
  using Item = CoarseChart::Item;

  Pass(ForestBuilder& space, const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
       const CoarseChart& chart, float threshold, Forest& forest)
      : space_(space),
        coarse_(coarse),
        index_(index),
        chart_(chart),
        forest_(forest),
        threshold_(threshold),
        length_(lattice.length),
        symbols_(coarse.symbol_count()),
        words_(length_ / kBits + 1) {
    space.ends_.assign(static_cast<size_t>(length_ + 1) * symbols_ * words_, 0);
    space.begins_.assign(space.ends_.size(), 0);
    grow(space.uppers_, upper_index(0, length_) + symbols_);
    space.lowers_.assign(symbols_, {kNone, 0});
    grow(space.readings_, static_cast<size_t>(length_) * symbols_);
    for (int i = 0; i < size_of(lattice.readings); ++i) {
      space.readings_[lattice.readings[i].token * symbols_ + coarse.first_tag + lattice.readings[i].tag] = i;
    }
  }

  void run(const Budget& budget) {
    sort_items();
    for (int span = 0; span <= span_index(0, length_); ++span) {
      const gsl::span items(space_.order_.data() + space_.span_starts_[span],
                            space_.order_.data() + space_.span_starts_[span + 1]);
      for (const Item* item : items) {
        if (!item->is_upper) add_lower(*item);
      }
      for (const Item* item : items) {
        if (item->is_upper) add_upper(*item);
      }
      for (const Item* item : items) space_.lowers_[item->symbol].node = kNone;
      budget.check_bytes(forest_.edges.size() * Forest::kBytesForEachEdge, "the forest needs");
      budget.check_time(span);
    }
    if (!has_root_) forest_.clear();
  }

 private:
  static constexpr int kBits = 64;

  int span_index(int begin, int width) const { return (width - 1) * (2 * length_ - width + 2) / 2 + begin; }
  // Only the spans of one word have room for tags.
  size_t upper_index(int begin, int width) const {
    const size_t span = span_index(begin, width);
    return span * coarse_.first_tag + std::min<size_t>(span, length_) * coarse_.tag_count();
  }
  size_t bits_at(int position, int word) const {
    return (static_cast<size_t>(position) * words_ + word) * symbols_;
  }

  void sort_items() {
    std::vector<int>& starts = space_.span_starts_;
    starts.assign(span_index(0, length_) + 3, 0);
    for (const Item& item : chart_.items) ++starts[span_index(item.begin, item.width) + 2];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    space_.order_.resize(chart_.items.size());
    for (const Item& item : chart_.items)
      space_.order_[starts[span_index(item.begin, item.width) + 1]++] = &item;
  }

  void add_edge(int rule, int left, int right, float posterior) {
    if (!(posterior > threshold_)) return;
    forest_.edges.push_back({rule, left, right});
    space_.posteriors_.push_back(posterior);
  }

  // Makes a node of the edges added since the last one, if there are any.
  Found close_node(const Item& item) {
    const int first = forest_.empty() ? 0 : forest_.nodes.back().last_edge;
    const auto last = static_cast<int>(forest_.edges.size());
    if (first == last) return {kNone, 0};
    forest_.nodes.push_back({item.symbol, item.begin, item.begin + item.width, first, last});
    return {forest_.root(), item.inside};
  }

  void add_lower(const Item& item) {
    if (item.width == 1) {
      add_edge(Forest::kWord, kNone, space_.readings_[item.begin * symbols_ + item.symbol],
               item.inside * item.outside);
    } else {
      for (int word = item.begin / kBits; word <= (item.begin + item.width) / kBits; ++word)
        add_binary_edges(item, word);
    }
    space_.lowers_[item.symbol] = close_node(item);
  }

  void add_binary_edges(const Item& item, int word) {
    const int begin = item.begin;
    const int end = begin + item.width;
    const uint64_t* left_ends = &space_.ends_[bits_at(begin, word)];
    const uint64_t* right_begins = &space_.begins_[bits_at(end, word)];
    const int exponent = chart_.exponent(begin, item.width);
    const int* lefts = coarse_.lefts.data();
    const int* rights = coarse_.rights.data();
    const int last_rule = index_.first_rules[item.symbol + 1];
    for (int rule = index_.first_binary_rules[item.symbol]; rule < last_rule; ++rule) {
      for (uint64_t splits = left_ends[lefts[rule]] & right_begins[rights[rule]]; splits != 0;
           splits &= splits - 1) {
        const int split = word * kBits + std::countr_zero(splits);
        const Found left = space_.uppers_[upper_index(begin, split - begin) + lefts[rule]];
        const Found right = space_.uppers_[upper_index(split, end - split) + rights[rule]];
        const float scale = power_of_two(chart_.exponent(begin, split - begin) +
                                         chart_.exponent(split, end - split) - exponent);
        add_edge(rule, left.node, right.node,
                 item.outside * coarse_.probabilities[rule] * scale * left.inside * right.inside);
      }
    }
  }

  void add_upper(const Item& item) {
    const Found same = space_.lowers_[item.symbol];
    if (same.node != kNone) add_edge(Forest::kNoRule, kNone, same.node, item.outside * same.inside);
    if (!coarse_.is_tag(item.symbol)) {
      for (int rule = index_.first_rules[item.symbol]; rule < index_.first_binary_rules[item.symbol];
           ++rule) {
        const Found child = space_.lowers_[coarse_.rights[rule]];
        if (child.node != kNone)
          add_edge(rule, kNone, child.node, item.outside * coarse_.probabilities[rule] * child.inside);
      }
    }
    const Found found = close_node(item);
    if (found.node == kNone) return;
    const int end = item.begin + item.width;
    has_root_ = item.width == length_;  // only ROOT has an outside score over the whole sentence
    space_.uppers_[upper_index(item.begin, item.width) + item.symbol] = found;
    space_.ends_[bits_at(item.begin, end / kBits) + item.symbol] |= uint64_t{1} << (end % kBits);
    space_.begins_[bits_at(end, item.begin / kBits) + item.symbol] |= uint64_t{1} << (item.begin % kBits);
  }

  ForestBuilder& space_;
  const CoarseGrammar& coarse_;
  const CoarseIndex& index_;
  const CoarseChart& chart_;
  Forest& forest_;
  float threshold_;
  int length_;
  int symbols_;
  int words_;
  bool has_root_ = false;
};

void ForestBuilder::run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
                        const CoarseChart& chart, float threshold, const Budget& budget, Forest& forest) {
  const FlushDenormals flush;
  forest.clear();
  posteriors_.clear();
  Pass(*this, coarse, index, lattice, chart, threshold, forest).run(budget);
  prune(forest, posteriors_, 0, marks_);
}

}  // namespace graft::core
