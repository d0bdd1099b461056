#include "constituency/methods/hdp/merge_moves.h"

#include <numeric>
#include <set>

namespace graft::core {
namespace {

struct MergeMove {
  double loss;
  int symbol;
  SubsymbolPair subsymbols;
};

using RefusedMerges = std::set<std::pair<int, SubsymbolPair>>;

// For each symbol, the merge that would lose least likelihood. They are sorted by that loss.
std::vector<MergeMove> cheapest_merges(const TrainingSet& data, const LatentGrammar& grammar,
                                       const SubsymbolCounts& counts, const RefusedMerges& refused,
                                       Expectation& expectation) {
  constexpr double kLeastUsedCount = 1e-3;
  const BySubsymbol<double> totals = counts.subsymbol_totals(data);
  BySubsymbol<SubsymbolPair> pairs(totals.size());
  for (int symbol = 0; symbol < size_of(totals); ++symbol) {
    for (int second = 0; second < size_of(totals[symbol]); ++second) {
      for (int first = 0; first < second; ++first) {
        if (std::min(totals[symbol][first], totals[symbol][second]) >= kLeastUsedCount &&
            !refused.contains({symbol, {first, second}}))
          pairs[symbol].emplace_back(first, second);
      }
    }
  }
  const BySubsymbol<double> losses = expectation.merge_losses(grammar, totals, pairs);
  std::vector<MergeMove> moves;
  for (int symbol = 0; symbol < size_of(totals); ++symbol) {
    const auto least = std::ranges::min_element(losses[symbol]);
    if (least != losses[symbol].end())
      moves.push_back({*least, symbol, pairs[symbol][least - losses[symbol].begin()]});
  }
  std::ranges::stable_sort(moves, {}, &MergeMove::loss);
  return moves;
}

SubsymbolCounts after_merges(const TrainingSet& data, const SubsymbolCounts& counts,
                             gsl::span<const MergeMove> moves) {
  BySubsymbol<int> groups;
  for (const int subsymbols : counts.layout.subsymbols) {
    std::vector<int>& own = groups.emplace_back(subsymbols);
    std::iota(own.begin(), own.end(), 0);
  }
  for (const MergeMove& move : moves) groups[move.symbol][move.subsymbols.second] = move.subsymbols.first;
  return merge_subsymbols(data, counts, groups);
}

}  // namespace

SubsymbolCounts try_merges(const TrainingSet& data, const MeanField& field, Expectation& expectation,
                           SubsymbolCounts counts, int trials, const Monitor& monitor) {
  const auto iterate = [&](SubsymbolCounts& some) {
    const SubsymbolCounts before = std::exchange(some, expectation.counts(field.weights(some)));
    return field.bound(before, expectation.log_likelihood());
  };
  RefusedMerges refused;
  size_t batch = counts.layout.subsymbols.size();  // doubles after a success and halves after a failure
  for (int trial = 0; trial < trials; ++trial) {
    monitor.report("merging subsymbols", static_cast<double>(trial) / trials);
    const std::vector<MergeMove> moves =
        cheapest_merges(data, field.weights(counts), counts, refused, expectation);
    if (moves.empty()) break;
    batch = std::min(batch, moves.size());
    SubsymbolCounts merged = after_merges(data, counts, gsl::span(moves).first(batch));
    const double unmerged_bound = iterate(counts);
    if (iterate(merged) > unmerged_bound) {
      counts = std::move(merged);
      batch *= 2;
    } else if (batch > 1) {
      batch /= 2;
    } else {
      refused.emplace(moves[0].symbol, moves[0].subsymbols);
    }
  }
  return counts;
}

}  // namespace graft::core
