#include "constituency/chart/fragment_chart.h"

#include <array>

#include "constituency/chart/scaling.h"

namespace graft::core {
namespace {

// A frontier subsymbol with less of its node's inside score than this would overflow its outside score.
constexpr double kLeastFrontier = 1e-30;

}  // namespace

class FragmentChart::Matcher {
 public:
  Matcher(FragmentChart& chart, const ChartInput& input, const DenseScores& dense, int reference)
      : chart_(chart),
        input_(input),
        fragments_(input.grammar.fragments),
        dense_(dense),
        reference_(reference),
        first_item_(size_of(chart.items)) {}

  void match(int index) {
    select(index);
    if (edge_.rule == Forest::kWord) {
      const Lattice::Reading& reading = input_.lattice.readings[edge_.right];
      const int word = input_.production_of(edge_);
      for (int i = fragments_.seed_starts[word]; i < fragments_.seed_starts[word + 1]; ++i) {
        add(fragments_.seeds[i], frontier(0), frontier(0), 1,
            reading.weight * fragments_.factors[fragments_.seeds[i]]);
      }
      return;
    }
    for (int i = fragments_.seed_starts[edge_.rule]; i < fragments_.seed_starts[edge_.rule + 1]; ++i) {
      const int seed = fragments_.seeds[i];
      const int left = fragments_.lefts[seed];
      const int right = fragments_.rights[seed];
      add(seed, left, right, frontier_score(edge_.left, left) * frontier_score(edge_.right, right),
          fragments_.factors[seed]);
    }
    extend_items(edge_.right, false);
    if (edge_.left != kNone) extend_items(edge_.left, true);
  }

  void lift(int index) {
    select(index);
    for (int item = chart_.places[edge_.right].first_item; item < chart_.places[edge_.right + 1].first_item;
         ++item) {
      if (fragments_.is_part[chart_.items[item].fragment] != 0)
        add(chart_.items[item].fragment, frontier(0), item, chart_.items[item].inside, 1);
    }
  }

 private:
  void select(int index) {
    index_ = index;
    edge_ = input_.forest.edges[index];
    scale_ = wide_power_of_two(dense_.exponent(edge_) - reference_);
  }

  double frontier_score(int node, int part) const {
    const double score = dense_.inside_of(node, frontier_subsymbol(part));
    return score < kLeastFrontier ? 0 : score;
  }

  void extend_items(int child, bool is_left) {
    const int first = chart_.places[child].first_item;
    const int last = chart_.places[child + 1].first_item;
    for (int item = first; item < last; ++item) {
      const int fragment = chart_.items[item].fragment;
      if (!is_left) chart_.right_slots_[fragment] = item;
      const Fragments::Use* use = fragments_.uses.data() + fragments_.use_starts[fragment];
      const Fragments::Use* const end = fragments_.uses.data() + fragments_.use_starts[fragment + 1];
      if (use == end) continue;
      for (use = std::ranges::lower_bound(use, end, edge_.rule, {}, &Fragments::Use::production);
           use != end && use->production == edge_.rule; ++use) {
        if (use->is_left == is_left) extend(item, *use);
      }
    }
  }

  void extend(int item, const Fragments::Use& use) {
    const double score = chart_.items[item].inside;
    if (!use.is_left)
      return add(use.node, use.other_part, item, score * frontier_score(edge_.left, use.other_part),
                 fragments_.factors[use.node]);
    if (is_frontier(use.other_part)) {
      return add(use.node, item, use.other_part, score * frontier_score(edge_.right, use.other_part),
                 fragments_.factors[use.node]);
    }
    const int right = chart_.right_slots_[use.other_part];
    if (right < chart_.places[edge_.right].first_item || right >= chart_.places[edge_.right + 1].first_item)
      return;
    if (chart_.items[right].fragment == use.other_part)
      add(use.node, item, right, score * chart_.items[right].inside, fragments_.factors[use.node]);
  }

  void add(int fragment, int left, int right, double parts, float factor) {
    if (parts == 0) return;
    int& slot = chart_.slots_[fragment];
    const auto count = static_cast<int>(chart_.items.size());
    if (slot < first_item_ || slot >= count || chart_.items[slot].fragment != fragment) {
      slot = count;
      chart_.items.push_back({fragment, 0, 0});
    }
    chart_.items[slot].inside += scale_ * factor * parts;
    chart_.matches.push_back({slot, index_, left, right, factor});
  }

  FragmentChart& chart_;
  const ChartInput& input_;
  const Fragments& fragments_;
  const DenseScores& dense_;
  int reference_;
  int first_item_;
  int index_ = 0;
  Forest::Edge edge_{};
  double scale_ = 0;
};

void FragmentChart::start(const Fragments& fragments) {
  items.clear();
  matches.clear();
  places.assign(1, {});
  grow(slots_, fragments.size());
  grow(right_slots_, fragments.size());
}

void FragmentChart::sum_inside(const ChartInput& input, int node, int reference, DenseScores& dense) {
  const Fragments& fragments = input.grammar.fragments;
  const Forest::Node& source = input.forest.nodes[node];
  Matcher matcher(*this, input, dense, reference);
  for (int edge = source.first_edge; edge < source.last_edge; ++edge) {
    if (input.forest.edges[edge].rule != Forest::kNoRule) matcher.match(edge);
  }
  places[node].first_lifted = size_of(items);
  for (int edge = source.first_edge; edge < source.last_edge; ++edge) {
    if (input.forest.edges[edge].rule == Forest::kNoRule) matcher.lift(edge);
  }
  places.push_back({size_of(items), 0, size_of(matches)});
  input.budget.check_bytes(items.size() * sizeof(Item) + matches.size() * sizeof(Match),
                           "the fragments need");

  const int subsymbols = input.grammar.layout.subsymbols[source.symbol];
  std::array<double, SubsymbolLayout::kMostSubsymbols> sums;
  std::copy_n(dense.inside_of(node), subsymbols, sums.begin());
  for (int item = places[node].first_item; item < places[node].first_lifted; ++item) {
    const int fragment = items[item].fragment;
    for (int root = fragments.root_starts[fragment]; root < fragments.root_starts[fragment + 1]; ++root) {
      sums[fragments.root_subsymbols[root]] += fragments.root_weights[root] * items[item].inside;
    }
  }
  const double scale = dense.set_inside(node, gsl::span(sums).first(subsymbols), reference);
  for (int item = places[node].first_item; item < size_of(items); ++item) items[item].inside *= scale;
}

void FragmentChart::pass_outside(const ChartInput& input, int node, DenseScores& dense, float* posteriors) {
  const Fragments& fragments = input.grammar.fragments;
  const float* outside = dense.outside_of(node);
  for (int item = places[node].first_item; item < places[node].first_lifted; ++item) {
    const int fragment = items[item].fragment;
    for (int root = fragments.root_starts[fragment]; root < fragments.root_starts[fragment + 1]; ++root) {
      items[item].outside += double{fragments.root_weights[root]} * outside[fragments.root_subsymbols[root]];
    }
  }
  for (int i = places[node].first_match; i < places[node + 1].first_match; ++i) {
    const Match& match = matches[i];
    if (items[match.item].outside == 0) continue;
    const Forest::Edge& edge = input.forest.edges[match.edge];
    const double above = items[match.item].outside * match.factor *
                         wide_power_of_two(dense.exponent(edge) - dense.exponents[node]);
    const int right_child = edge.rule == Forest::kWord ? kNone : edge.right;
    const double left = score_of(dense, edge.left, match.left);
    const double right = score_of(dense, right_child, match.right);
    const auto pass = [&](int child, int part, double value) {
      if (!is_frontier(part)) {
        items[part].outside += value;
      } else if (child != kNone) {
        dense.outside_of(child)[frontier_subsymbol(part)] += static_cast<float>(value);
      }
    };
    pass(edge.left, match.left, above * right);
    pass(right_child, match.right, above * left);
    posteriors[match.edge] += static_cast<float>(above * left * right);
  }
}

}  // namespace graft::core
