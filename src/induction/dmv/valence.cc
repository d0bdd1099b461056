#include "induction/dmv/valence.h"

#include <numeric>

#include "base/parallel.h"
#include "induction/dmv/dmv_chart.h"

namespace graft::core {
namespace {

DmvGrammar from_rule_counts(const SplitHead& layout, const std::vector<double>& counts, double added_count) {
  std::vector<float> probabilities, totals;
  for (int symbol = 0; symbol < layout.symbol_count(); ++symbol) {
    const auto own = gsl::span(counts).subspan(layout.first_rule(symbol), layout.rule_count(symbol));
    const double total = std::reduce(own.begin(), own.end());
    for (const double count : own)
      probabilities.push_back(
          static_cast<float>((count + added_count) / (total + added_count * size_of(own))));
    totals.push_back(static_cast<float>(total));
  }
  const Table<float> ones = std::vector<float>(layout.symbol_count(), 1);
  return {std::move(probabilities), ones, ones, std::move(totals)};
}

}  // namespace

DmvGrammar harmonic_grammar(const StringSet& data) {
  constexpr double kAddedCount = 0.1;
  const SplitHead layout(data.alphabet.size());
  std::vector<double> counts(layout.rule_count());
  for (const Terminals& string : data.strings) {
    const int length = size_of(string);
    for (int dependant = 0; dependant < length; ++dependant) {
      double total = 0;
      for (int head = 0; head < length; ++head)
        total += head == dependant ? 0 : 1.0 / std::abs(head - dependant);
      for (int head = 0; head < length; ++head) {
        const int more = layout.more(dependant < head ? SplitHead::kLeft : SplitHead::kRight, string[head]);
        if (head != dependant)
          counts[layout.first_rule(more) + string[dependant]] += 1 / total / std::abs(head - dependant);
      }
    }
  }
  return from_rule_counts(layout, counts, kAddedCount);
}

double reestimate_valence(const StringSet& data, const FunctionWords& leaves, double added_count, int threads,
                          const Monitor& monitor, DmvGrammar& grammar) {
  constexpr int kShards = 16;
  const SplitHead layout(data.alphabet.size());
  const DmvBodyIndex no_bodies(layout);
  const Monitor silent = monitor.silent();
  const auto strings = count_distinct(data.strings);
  // The last count is the log likelihood.
  std::vector<double> counts =
      sum_in_shards(threads, kShards, layout.rule_count() + 1, [&](int shard, std::vector<double>& sums) {
        ScoredForest forest;
        DmvChart chart(grammar, no_bodies, forest);
        for (int index = shard; index < size_of(strings); index += kShards) {
          const auto& [string, copies] = strings[index];
          layout.build_forest(string, leaves.as_leaves(string), {&silent}, forest);
          const double log_probability = chart.run_inside(word_scales(data.alphabet, string), {});
          if (!std::isfinite(log_probability)) continue;
          sums.back() += copies * log_probability;
          const std::vector<float> posteriors = chart.posteriors();
          for (int edge = size_of(string); edge < size_of(posteriors); ++edge)
            sums[forest.forest.edges[edge].rule] += 1.0 * copies * posteriors[edge];
        }
      });
  grammar = from_rule_counts(layout, counts, added_count);
  return counts.back();
}

}  // namespace graft::core
