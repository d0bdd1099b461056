#include "constituency/chart/span_forest.h"

namespace graft::core {
class SpanForestBuilder::Pass {
 public:
  Pass(SpanForestBuilder& space, const CoarseGrammar& coarse, const CoarseIndex& index,
       const SpanChart& chart, float margin, Forest& forest)
      : space_(space), coarse_(coarse), index_(index), chart_(chart), margin_(margin), forest_(forest) {}

  // Adds the nodes of every selected span, and returns whether the last node is the root.
  bool run(const Lattice& lattice, double most_edges, const Budget& budget) {
    space_.uppers_.clear();
    space_.upper_starts_.assign(1, 0);
    const auto* reading = lattice.readings.data();
    for (index_of_span_ = 0; index_of_span_ < size_of(chart_.spans()); ++index_of_span_) {
      budget.check_time(index_of_span_);
      budget.check_bytes(forest_.edges.size() * Forest::kBytesForEachEdge, "the forest needs");
      if (size_of(forest_.edges) > most_edges) return false;
      span_ = chart_.spans()[index_of_span_];
      space_.lowers_.clear();
      if (span_.width == 1) {
        const auto* first = reading;
        while (reading != lattice.readings.data() + lattice.readings.size() && reading->token == span_.begin)
          ++reading;
        add_tags({first, reading}, lattice);
      } else {
        add_phrases();
      }
      add_uppers();
      space_.upper_starts_.push_back(size_of(space_.uppers_));
    }
    return span_.width == chart_.length() && !uppers_of(index_of_span_ - 1).empty();
  }

 private:
  struct Split {
    int left;
    int right;
    float gap;
  };

  gsl::span<const Item> uppers_of(int span) const {
    return {space_.uppers_.data() + space_.upper_starts_[span],
            space_.uppers_.data() + space_.upper_starts_[span + 1]};
  }
  float lower_gap(int symbol) const { return -kLabelGapWeight * chart_.lower_score(index_of_span_, symbol); }
  float upper_gap(int phrase) const { return -kLabelGapWeight * chart_.upper_score(index_of_span_, phrase); }
  bool allows(float label_gap) const { return span_.gap + label_gap <= margin_; }

  // Makes a node of the edges added since the last one, if there are any.
  void close_node(int symbol, float gap, std::vector<Item>& items) {
    const int first = forest_.empty() ? 0 : forest_.nodes.back().last_edge;
    if (first == size_of(forest_.edges)) return;
    std::sort(forest_.edges.begin() + first, forest_.edges.end(),
              [](const Forest::Edge& a, const Forest::Edge& b) {
                return std::pair(a.rule, a.right) < std::pair(b.rule, b.right);
              });
    forest_.nodes.push_back({symbol, span_.begin, span_.begin + span_.width, first, size_of(forest_.edges)});
    items.push_back({symbol, forest_.root(), gap});
  }

  // The lexicon or the caller may have ruled out the span scorers' best tag, so gaps are measured from the
  // best tag that is left.
  void add_tags(gsl::span<const Lattice::Reading> readings, const Lattice& lattice) {
    float least = HUGE_VALF;
    for (const Lattice::Reading& reading : readings)
      least = std::min(least, lower_gap(coarse_.first_tag + reading.tag));
    for (const Lattice::Reading& reading : readings) {
      const int symbol = coarse_.first_tag + reading.tag;
      if (!allows(lower_gap(symbol) - least)) continue;
      forest_.edges.push_back({Forest::kWord, kNone, static_cast<int>(&reading - lattice.readings.data())});
      close_node(symbol, lower_gap(symbol) - least, space_.lowers_);
    }
  }

  void add_phrases() {
    splits_.clear();
    for (int width = 1; width < span_.width; ++width) {
      const int left = chart_.find(span_.begin, width);
      const int right = left == kNone ? kNone : chart_.find(span_.begin + width, span_.width - width);
      if (right != kNone) splits_.push_back({left, right, chart_.split_gap(span_, width)});
    }
    for (int symbol = 0; symbol < coarse_.first_tag; ++symbol) {
      if (!allows(lower_gap(symbol))) continue;
      for (const Split& split : splits_)
        add_binary_edges(symbol, split, margin_ - split.gap - lower_gap(symbol));
      close_node(symbol, lower_gap(symbol), space_.lowers_);
    }
  }

  void add_binary_edges(int symbol, const Split& split, float slack) {
    for (const Item& left : uppers_of(split.left)) {
      if (left.gap > slack) continue;
      for (const Item& right : uppers_of(split.right)) {
        if (left.gap + right.gap > slack) continue;
        const int rule = index_.find_binary_rule(symbol, left.symbol, right.symbol);
        if (rule != kNone) forest_.edges.push_back({rule, left.node, right.node});
      }
    }
  }

  void add_uppers() {
    if (span_.width == chart_.length()) return add_upper(kRootSymbol, HUGE_VALF);
    const float slack = margin_ - span_.gap;
    for (int phrase = 0; phrase < coarse_.first_intermediate; ++phrase) {
      if (upper_gap(phrase) <= slack) add_upper(phrase, slack);
    }
    for (const Item& lower : space_.lowers_) {
      if (lower.symbol >= coarse_.first_intermediate || upper_gap(lower.symbol) > slack)
        add_upper(lower.symbol, slack);
    }
  }

  void add_upper(int symbol, float slack) {
    float least = HUGE_VALF;
    const auto offer = [&](int rule, const Item& lower, float gap) {
      if (lower.gap + gap > slack) return;
      forest_.edges.push_back({rule, kNone, lower.node});
      least = std::min(least, lower.gap + gap);
    };
    for (const Item& lower : space_.lowers_) {
      if (lower.symbol == symbol) offer(Forest::kNoRule, lower, upper_gap(kNone));
      if (symbol >= coarse_.first_intermediate) continue;
      const int* rights = coarse_.rights.data();
      const auto [first, last] = std::equal_range(rights + index_.first_rules[symbol],
                                                  rights + index_.first_binary_rules[symbol], lower.symbol);
      for (const int* rule = first; rule != last; ++rule)
        offer(static_cast<int>(rule - rights), lower, upper_gap(symbol));
    }
    close_node(symbol, least, space_.uppers_);
  }

  SpanForestBuilder& space_;
  const CoarseGrammar& coarse_;
  const CoarseIndex& index_;
  const SpanChart& chart_;
  float margin_;
  Forest& forest_;
  int index_of_span_ = 0;
  SpanChart::Span span_{};
  std::vector<Split> splits_;
};

bool SpanForestBuilder::run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice,
                            const SpanChart& chart, float margin, double most_edges, const Budget& budget,
                            Forest& forest) {
  forest.clear();
  if (!Pass(*this, coarse, index, chart, margin, forest).run(lattice, most_edges, budget)) {
    const bool fits = size_of(forest.edges) <= most_edges;
    forest.clear();
    return fits;
  }
  kept_.assign(forest.edges.size(), 0);
  prune(forest, kept_, 0, marks_);
  return true;
}

void score_edges(const SpanChart& chart, const Forest& forest, std::vector<float>& scores) {
  constexpr float kSpanShare = 0.5F;  // span logits count the same uncertainty twice; see `kLabelGapWeight`
  scores.resize(forest.edges.size());
  for (const Forest::Node& node : forest.nodes) {
    const int span = chart.find(node.begin, node.end - node.begin);
    for (int i = node.first_edge; i < node.last_edge; ++i) {
      const Forest::Edge& edge = forest.edges[i];
      if (edge.rule == Forest::kWord || edge.left != kNone) {
        scores[i] = kSpanShare * chart.logit(node.begin, node.end - node.begin) +
                    chart.lower_score(span, node.symbol);
      } else {
        scores[i] = chart.upper_score(span, edge.rule == Forest::kNoRule ? kNone : node.symbol);
      }
    }
  }
  for (int i = forest.nodes.back().first_edge; i < forest.nodes.back().last_edge; ++i)
    scores[i] -= kSpanShare * chart.best_score();
}

}  // namespace graft::core
