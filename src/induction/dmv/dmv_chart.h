#pragma once

#include <array>

#include "induction/dmv/dmv_grammar.h"

namespace graft::core {

// One node of a derivation. They come in preorder, the first child before the second.
struct DmvStep {
  int edge;
  bool is_site;
};

// Inside-outside over a split-head forest, with the weights of a `DmvGrammar` or a `DmvModel`. A node's cell
// has a slot for each body with its symbol, so matching fragments takes no search. For a node v with symbol
// A, whose edges rewrite it to l and r:
//
//   base(v)     = sum over edges of P(rule | A) child(l) child(r)
//   body(v, b)  = sum over edges with b's rule of part(l, b's first part) part(r, b's second part)
//   frontier(v) = base_share(A) base(v) + sum over A's bodies b of weight(b) body(v, b)
//   child(v)    = stop(A) frontier(v) + (1 - stop(A)) base(v)
//
// part(v, b) is frontier(v) where the part is a substitution site, and body(v, b) otherwise. P(string) is
// frontier(root). The plain DMV has no bodies, and shares and stops of one, so only the first line remains.
template <class Weights>
class DmvChart {
 public:
  using enum DmvBodyIndex::Slot;

  DmvChart(const Weights& weights, const DmvBodyIndex& index, const ScoredForest& forest)
      : weights_(weights), index_(index), forest_(forest.forest) {}

  // The inside pass. Returns the log probability of the string, or with `TakesBest` that of its Viterbi
  // derivation. `scales` has about 1 / P(word) for each word, which keeps a long sentence's numbers in range.
  template <bool TakesBest = false>
  double run_inside(gsl::span<const double> scales, const Budget& budget) {
    if (forest_.empty()) return -HUGE_VAL;
    const auto add = [](double& sum, double term) { sum = TakesBest ? std::max(sum, term) : sum + term; };
    lay_out(budget);
    double log_scale = 0;
    for (int node = 0; node <= forest_.root(); ++node) {
      budget.check_time(node);
      const Forest::Node& source = forest_.nodes[node];
      double* cell = &inside_[starts_[node]];
      if (source.symbol == kNone) {  // each of the word's two halves stops on it once
        cell[kFrontierSlot] = cell[kChildSlot] = std::sqrt(scales[source.begin]);
        log_scale += std::log(scales[source.begin]);
        continue;
      }
      for (int edge = source.first_edge; edge < source.last_edge; ++edge) {
        const auto& [rule, first_node, second_node] = forest_.edges[edge];
        const double* first = cell_of(first_node);
        const double* second = cell_of(second_node);
        add(cell[kBaseSlot],
            weights_.rule_probability(source.symbol, rule) * first[kChildSlot] * second[kChildSlot]);
        for (const DmvBodyIndex::Match& match : index_.matches(rule))
          add(cell[match.slot], first[match.first] * second[match.second]);
      }
      double whole = weights_.base_share(source.symbol) * cell[kBaseSlot];
      const double* matched = cell + kFirstBodySlot;
      for (const int body : index_.bodies(source.symbol)) {
        if (const double value = *matched++; value > 0)
          add(whole, weights_.weight(source.symbol, body) * value);
      }
      const double stop = weights_.stop(source.symbol);
      cell[kFrontierSlot] = whole;
      cell[kChildSlot] = stop * whole;
      add(cell[kChildSlot], (1 - stop) * cell[kBaseSlot]);
    }
    const double result = std::log(cell_of(forest_.root())[kFrontierSlot]) - log_scale;
    return std::isfinite(result) ? result : -HUGE_VAL;
  }

  // The outside pass, after an inside pass that found a finite log probability. Returns each edge's
  // posterior: outside(parent) weight inside(left) inside(right) / P(string), summed over the slots.
  std::vector<float> posteriors() const {
    std::vector<float> by_edge(forest_.edges.size());
    std::vector<double> outside(inside_.size());
    std::array<double, kFirstBodySlot> unused{};
    outside[starts_[forest_.root()]] = 1 / cell_of(forest_.root())[kFrontierSlot];
    for (int node = forest_.root(); forest_.nodes[node].symbol != kNone; --node) {
      const Forest::Node& source = forest_.nodes[node];
      double* above = &outside[starts_[node]];
      const double stop = weights_.stop(source.symbol);
      const double whole = above[kFrontierSlot] + stop * above[kChildSlot];
      const double grown = weights_.base_share(source.symbol) * whole + (1 - stop) * above[kChildSlot];
      double* matched = above + kFirstBodySlot;
      for (const int body : index_.bodies(source.symbol))
        *matched++ += whole * weights_.weight(source.symbol, body);
      for (int edge = source.first_edge; edge < source.last_edge; ++edge) {
        const Forest::Edge& children = forest_.edges[edge];
        const double* first = cell_of(children.left);
        const double* second = cell_of(children.right);
        double* to_first = children.left == kNone ? unused.data() : &outside[starts_[children.left]];
        double* to_second = &outside[starts_[children.right]];
        double posterior = 0;
        const auto pass_down = [&](double weight, int first_slot, int second_slot) {
          posterior += weight * first[first_slot] * second[second_slot];
          to_first[first_slot] += weight * second[second_slot];
          to_second[second_slot] += weight * first[first_slot];
        };
        pass_down(grown * weights_.rule_probability(source.symbol, children.rule), kChildSlot, kChildSlot);
        for (const DmvBodyIndex::Match& match : index_.matches(children.rule))
          pass_down(above[match.slot], match.first, match.second);
        by_edge[edge] = static_cast<float>(posterior);
      }
    }
    return by_edge;
  }

  // Reads one derivation off the inside chart, from the root down. `choose(count, weight)` picks one of
  // `count` alternatives: at random to sample, or the heaviest for the Viterbi derivation.
  template <class Choose>
  void trace(Choose&& choose, std::vector<DmvStep>& steps) const {
    steps.clear();
    for (std::vector<std::pair<int, int>> agenda{{forest_.root(), kFrontierSlot}}; !agenda.empty();) {
      const int node = agenda.back().first;
      int slot = agenda.back().second;
      agenda.pop_back();
      if (node == kNone || forest_.nodes[node].symbol == kNone) continue;
      const Forest::Node& source = forest_.nodes[node];
      const double* cell = cell_of(node);
      if (slot == kChildSlot) {
        const double stop = weights_.stop(source.symbol);
        const auto mass = [&](int way) {
          return way == 0 ? stop * cell[kFrontierSlot] : (1 - stop) * cell[kBaseSlot];
        };
        slot = choose(2, mass) == 0 ? kFrontierSlot : kBaseSlot;
      }
      const bool is_site = slot == kFrontierSlot;
      if (is_site) slot = choose_root(choose, source.symbol, cell);
      const auto [edge, match] = choose_edge(choose, source, slot);
      steps.push_back({edge, is_site});
      agenda.emplace_back(forest_.edges[edge].right, match.second);
      agenda.emplace_back(forest_.edges[edge].left, match.first);
    }
  }

 private:
  const double* cell_of(int node) const {
    static constexpr std::array<double, 2> kNoChild{1, 1};
    return node == kNone ? kNoChild.data() : &inside_[starts_[node]];
  }

  void lay_out(const Budget& budget) {
    starts_.clear();
    size_t size = 0;
    for (const Forest::Node& node : forest_.nodes) {
      starts_.push_back(size);
      size += kFirstBodySlot + (node.symbol == kNone ? 0 : index_.bodies(node.symbol).size());
    }
    budget.check_bytes(2 * size * sizeof(double), "the fragments need");
    inside_.assign(size, 0);
  }

  // The base distribution comes last, as it always has some mass and so can take what rounding leaves over.
  template <class Choose>
  int choose_root(Choose&& choose, int symbol, const double* cell) const {
    const std::vector<int>& bodies = index_.bodies(symbol);
    const int count = size_of(bodies);
    const int way = choose(count + 1, [&](int i) {
      if (i == count) return weights_.base_share(symbol) * cell[kBaseSlot];
      return cell[kFirstBodySlot + i] > 0 ? weights_.weight(symbol, bodies[i]) * cell[kFirstBodySlot + i] : 0;
    });
    return way == count ? kBaseSlot : kFirstBodySlot + way;
  }

  template <class Choose>
  std::pair<int, DmvBodyIndex::Match> choose_edge(Choose&& choose, const Forest::Node& node, int slot) const {
    ways_.clear();
    for (int edge = node.first_edge; edge < node.last_edge; ++edge) {
      const std::vector<DmvBodyIndex::Match>& matches = index_.matches(forest_.edges[edge].rule);
      const auto found = std::ranges::lower_bound(matches, slot, {}, &DmvBodyIndex::Match::slot);
      if (slot == kBaseSlot) ways_.push_back({edge, {kChildSlot, kChildSlot, slot}});
      if (found != matches.end() && found->slot == slot) ways_.emplace_back(edge, *found);
    }
    return ways_[choose(size_of(ways_), [&](int way) {
      const auto& [rule, first, second] = forest_.edges[ways_[way].first];
      return (slot == kBaseSlot ? weights_.rule_probability(node.symbol, rule) : 1) *
             cell_of(first)[ways_[way].second.first] * cell_of(second)[ways_[way].second.second];
    })];
  }

  const Weights& weights_;
  const DmvBodyIndex& index_;
  const Forest& forest_;
  std::vector<size_t> starts_;  // by node
  std::vector<double> inside_;
  mutable std::vector<std::pair<int, DmvBodyIndex::Match>> ways_;
};

// Makes `DmvChart::trace` take the alternative with the highest weight.
inline constexpr auto kHeaviest = [](int count, auto&& weight) {
  int best = count - 1;
  for (int way = 0; way < count; ++way) best = weight(way) > weight(best) ? way : best;
  return best;
};

// The `scales` of `DmvChart::run_inside`: one over each terminal's relative frequency in training.
inline std::vector<double> word_scales(const Alphabet& alphabet, const Terminals& string) {
  double total = 0;
  for (const float count : alphabet.lexicon.tag_counts) total += count;
  std::vector<double> scales;
  for (const int terminal : string) scales.push_back(total / alphabet.lexicon.tag_counts[terminal]);
  return scales;
}

}  // namespace graft::core
