#include "constituency/decode/derivation_decoders.h"

#include <set>

#include "constituency/decode/derivation_sampler.h"
#include "constituency/decode/fragment_ranks.h"
#include "constituency/decode/ranked_derivations.h"
#include "constituency/decode/viterbi.h"
#include "hypergraph/sampling_error.h"

namespace graft::core {
namespace {

template <class Value>
using ByTree = std::map<std::vector<int>, Value>;  // keyed by a tree's edges

// Calls `use(steps)` for each member's chart. Returns false if one has no derivation.
template <class Use>
bool for_each_member(const Decoding& decoding, Use&& use) {
  return std::ranges::all_of(decoding.members, [&](const LatentGrammar& member) {
    const ChartInput input = decoding.input(member, decoding.forest);
    decoding.chart.run_inside(input);
    return std::isfinite(decoding.chart.log_probability(decoding.lattice, decoding.forest.root())) &&
           use(Steps(input, decoding.chart));
  });
}

// Calls `visit(edges, cost)` for the cheapest derivations while it returns true. Returns whether there are
// any.
template <class Visit>
bool visit_cheapest(const Steps& steps, int most, RankedDerivations::StepCost cost, Visit&& visit) {
  RankedDerivations list(steps, std::move(cost));
  for (int rank = 0; rank < most; ++rank) {
    steps.input().budget.check_time(rank);
    const auto found = list.next();
    if (!found) return rank > 0;
    if (!visit(edges_of(found->first), found->second)) break;
  }
  return true;
}

int fragments_started(const Steps& steps, const Move& move) {
  const bool passes_up =
      move.step.edge != kNone && steps.input().forest.edges[move.step.edge].rule == Forest::kNoRule;
  return is_frontier(move.part) && !passes_up ? 1 : 0;
}

RankedDerivations::StepCost length_then_probability(const Steps& steps) {
  return [&steps](const Move& move) {
    return DerivationCost{fragments_started(steps, move), -std::log(move.step.share)};
  };
}

// Goodman's reduction does not know a fragment's frequency, so there probability breaks the ties.
RankedDerivations::StepCost length_then_rank(const Steps& steps, const RankCache& cache) {
  if (!steps.input().grammar.subtrees.empty()) return length_then_probability(steps);
  return [&steps, &ranks = cache.ranks_of(steps.input())](const Move& move) {
    return fragments_started(steps, move) == 0
               ? DerivationCost()
               : DerivationCost{1, static_cast<double>(ranks.rank(steps.input(), move))};
  };
}

// Each tree of the cheapest derivations with its lowest cost, cheapest first. A member's list ends when
// `wants_more(its trees so far, its first cost, the next cost)` is false.
template <class Cost, class WantsMore>
std::vector<std::pair<BinaryTree, DerivationCost>> cheapest_trees(const Decoding& decoding, int derivations,
                                                                  Cost&& cost_for, WantsMore&& wants_more) {
  ByTree<DerivationCost> lowest;
  const bool has_trees = for_each_member(decoding, [&](const Steps& steps) {
    std::set<std::vector<int>> own;
    DerivationCost first;
    return visit_cheapest(steps, derivations, cost_for(steps),
                          [&](std::vector<int> edges, DerivationCost cost) {
                            if (own.empty()) first = cost;
                            if (!wants_more(size_of(own), first, cost)) return false;
                            DerivationCost& known = lowest.try_emplace(edges, cost).first->second;
                            known = std::min(known, cost);
                            own.insert(std::move(edges));
                            return true;
                          });
  });
  if (!has_trees) return {};
  std::vector<std::pair<BinaryTree, DerivationCost>> trees;
  for (const auto& [edges, cost] : lowest) trees.emplace_back(decoding.tree_of(edges), cost);
  std::ranges::stable_sort(trees, std::less(), [](const auto& tree) { return tree.second; });
  return trees;
}

std::vector<ScoredBinaryTree> highest_shares(const Decoding& decoding, const ByTree<double>& sums,
                                             int kbest) {
  std::vector<ScoredBinaryTree> trees;
  for (const auto& [edges, sum] : sums)
    trees.push_back({decoding.tree_of(edges), sum / size_of(decoding.members)});
  return keep_best(std::move(trees), kbest);
}

std::vector<double> shares_of(const ByTree<int>& counts, int samples) {
  std::vector<double> shares;
  for (const auto& [edges, count] : counts) shares.push_back(static_cast<double>(count) / samples);
  return shares;
}

}  // namespace

std::vector<ScoredBinaryTree> by_shortest_derivation(const Decoding& decoding,
                                                     const DecodeSettings& settings) {
  std::vector<ScoredBinaryTree> trees;
  for (auto& [tree, cost] : cheapest_trees(
           decoding, settings.derivations,
           [&](const Steps&steps) { return length_then_rank(steps, *decoding.ranks); },
           [&](int found, DerivationCost, DerivationCost) { return found < settings.kbest; })) {
    trees.push_back({std::move(tree), static_cast<double>(-cost.fragments)});
  }
  return keep_best(std::move(trees), settings.kbest);
}

std::vector<ScoredBinaryTree> by_most_probable_shortest(const Decoding& decoding,
                                                        const DecodeSettings& settings) {
  const auto found = cheapest_trees(
      decoding, settings.derivations, length_then_probability,
      [](int, DerivationCost first, DerivationCost next) { return next.fragments == first.fragments; });
  std::vector<BinaryTree> shortest;
  for (const auto& [tree, cost] : found) {
    if (cost.fragments == found[0].second.fragments) shortest.push_back(tree);
  }
  const std::vector<double> scores = decoding.log_probabilities(shortest);
  std::vector<ScoredBinaryTree> trees;
  for (size_t i = 0; i < shortest.size(); ++i) trees.push_back({std::move(shortest[i]), scores[i]});
  return keep_best(std::move(trees), settings.kbest);
}

std::vector<ScoredBinaryTree> by_n_best_derivations(const Decoding& decoding,
                                                    const DecodeSettings& settings) {
  ByTree<double> sums;
  const bool has_trees = for_each_member(decoding, [&](const Steps& steps) {
    const auto surprise = [](const Move& move) { return DerivationCost{0, -std::log(move.step.share)}; };
    ByTree<double> own;
    double best = 0;
    double total = 0;
    visit_cheapest(steps, settings.derivations, surprise, [&](std::vector<int> edges, DerivationCost cost) {
      if (own.empty()) best = cost.rest;
      own[std::move(edges)] += std::exp(best - cost.rest);
      total += std::exp(best - cost.rest);
      return true;
    });
    for (const auto& [edges, sum] : own) sums[edges] += sum / total;
    return !own.empty();
  });
  return has_trees ? highest_shares(decoding, sums, settings.kbest) : std::vector<ScoredBinaryTree>();
}

std::vector<ScoredBinaryTree> by_monte_carlo(const Decoding& decoding, const DecodeSettings& settings) {
  Random random(settings.seed);
  ByTree<double> sums;
  const bool has_trees = for_each_member(decoding, [&](const Steps& steps) {
    DerivationSampler sampler(steps, random);
    ByTree<int> counts;
    int samples = 0;
    while (samples < settings.samples) {
      steps.input().budget.check_time(samples);
      const std::optional<Derivation> derivation = sampler.draw();
      if (!derivation) return false;
      ++counts[edges_of(*derivation)];
      if (++samples % kSamplesBetweenTests == 0 &&
          sampling_error(shares_of(counts, samples), samples) < settings.sampling_error)
        break;
    }
    for (const auto& [edges, count] : counts) sums[edges] += static_cast<double>(count) / samples;
    return true;
  });
  return has_trees ? highest_shares(decoding, sums, settings.kbest) : std::vector<ScoredBinaryTree>();
}

Derivation best_derivation(const Steps& steps, Decoder decoder, const RankCache& ranks) {
  if (decoder == Decoder::shortest_derivation || decoder == Decoder::most_probable_shortest) {
    const bool by_rank = decoder == Decoder::shortest_derivation;
    auto found =
        RankedDerivations(steps, by_rank ? length_then_rank(steps, ranks) : length_then_probability(steps))
            .next();
    return found ? std::move(found->first) : Derivation();
  }
  const Viterbi viterbi(steps);
  const int root = steps.input().forest.root();
  return std::isfinite(viterbi.log_share(root)) ? viterbi.derivation(root) : Derivation();
}

}  // namespace graft::core
