#include "induction/u_dop/u_dop.h"

#include <numeric>

#include "base/parallel.h"
#include "induction/string_set.h"
#include "induction/u_dop/all_patterns.h"
#include "induction/u_dop/pattern_counts.h"
#include "induction/u_dop/u_dop_parser.h"

namespace graft::core {
namespace {

PatternCounting counting_of(const UDopOptions& options) {
  const Estimator estimator = options.weights.estimator;
  if (estimator == Estimator::equal_weights)
    fail(Fault::option,
         "option 'estimator': 'equal-weights' needs one tree for each sentence; only 'dop' has it");
  return {estimator == Estimator::bonnema ? std::optional(options.weights.cut_probability) : std::nullopt,
          options.gapped_length, static_cast<float>(options.rule_share)};
}

// A grammar from one half of the strings, and the other half.
struct HeldOut {
  UDopGrammar grammar;
  std::vector<std::pair<Terminals, int>> strings;
  int terminals;
  int threads;
  Monitor monitor;
};

// For each root, how often derivations used each pattern, which is a fragment's frontier.
using PatternUses = std::array<std::map<int, double>, 2>;

// Adds up the uses of patterns in the held-out strings. `count(string, budget, add)` derives one string, and
// calls `add(root, pattern, uses)` for what it used.
template <class Count>
PatternUses count_uses(const HeldOut& held, const Monitor& monitor, Count&& count) {
  const Monitor silent = monitor.silent();
  PatternUses uses;
  std::vector<std::vector<std::tuple<int, int, double>>> found(held.threads);
  parallel_reduce(
      held.threads, size_of(held.strings),
      [&](int index, int worker) {
        if (worker == 0) monitor.report("deriving held-out sentences", 1.0 * index / size_of(held.strings));
        found[worker].clear();
        count(held.strings[index].first, Budget{&silent}, [&](int root, int pattern, double times) {
          if (pattern != UDopForest::kSingleRule) found[worker].emplace_back(root, pattern, times);
        });
      },
      [&](int index, int worker) {
        for (const auto& [root, pattern, times] : found[worker])
          uses[root][pattern] += times * held.strings[index].second;
      });
  return uses;
}

PatternUses reestimate_patterns(HeldOut& held, int iterations) {
  constexpr float kLeastUse = 1e-5F;
  PatternUses uses;
  for (int iteration = 0; iteration < iterations; ++iteration) {
    const Monitor monitor = held.monitor.part(1.0 * iteration / iterations, (iteration + 1.0) / iterations);
    uses = count_uses(held, monitor, [&](const Terminals& string, const Budget& budget, auto&& add) {
      const UDopForest derivations(held.grammar, held.terminals, string, budget);
      const ScoredForest& forest = derivations.forest();
      const std::vector<float> posteriors = forest.posteriors(forest.log_insides());
      for (int edge = 0; edge < size_of(posteriors); ++edge) {
        const int root = forest.parent_of(edge).symbol;
        if (root >= 0 && posteriors[edge] >= kLeastUse)
          add(root, forest.forest.edges[edge].rule, posteriors[edge]);
      }
    });
    for (const int root : {0, 1}) {
      double total = 0;
      for (const auto& [pattern, times] : uses[root]) total += times;
      std::vector<float> weights(held.grammar.size());
      for (const auto& [pattern, times] : uses[root]) weights[pattern] = static_cast<float>(times / total);
      held.grammar.weights[root] = std::move(weights);
    }
    held.grammar.index(held.terminals);
  }
  return uses;
}

PatternUses derive_shortest(const HeldOut& held, int shortest) {
  const UDopRanks ranks(held.grammar);
  return count_uses(held, held.monitor, [&](const Terminals& string, const Budget& budget, auto&& add) {
    const auto best =
        UDopForest(held.grammar, held.terminals, string, budget, std::nullopt, &ranks).best_ranked(shortest);
    for (const UDopForest::Use& use : best[0].uses) add(use.root, use.pattern, 1);
  });
}

template <class Use>
TrainedModel train_across_halves(const TrainingContext& context, const UDopOptions& options, int splits,
                                 Use&& use) {
  const PatternCounting counting = counting_of(options);
  StringSet data = StringSet::from(context, options.strings);
  const int terminals = data.alphabet.size();
  const int rounds = 2 * splits;
  Random random(context.seed);
  PatternCounts counts;
  for (int round = 0; round < rounds; ++round) {
    if (round % 2 == 0) random.shuffle(data.strings);
    std::array halves{gsl::span(data.strings).first(data.strings.size() / 2),
                      gsl::span(data.strings).subspan(data.strings.size() / 2)};
    HeldOut held{count_all_patterns(halves[round % 2], terminals, counting, context.monitor),
                 count_distinct(halves[1 - round % 2]), terminals, context.threads,
                 context.monitor.part(1.0 * round / rounds, (round + 1.0) / rounds)};
    const PatternUses uses = use(held);
    for (const int root : {0, 1}) {
      for (const auto& [pattern, times] : uses[root])
        counts[held.grammar.patterns.spell(pattern)][root] += 2 * times / rounds;
    }
  }
  return {std::make_shared<UDopParser>(std::move(data.alphabet),
                                       compile_patterns(counts, terminals, counting.rule_share))};
}

}  // namespace

TrainedModel train_u_dop(const TrainingContext& context, const UDopOptions& options) {
  const PatternCounting counting = counting_of(options);
  const StringSet data = StringSet::from(context, options.strings);
  return {std::make_shared<UDopParser>(
      data.alphabet, count_all_patterns(data.strings, data.alphabet.size(), counting, context.monitor))};
}

TrainedModel train_uml_dop(const TrainingContext& context, const UmlDopOptions& options) {
  return train_across_halves(context, options.u_dop, options.held_out.splits, [&](HeldOut& held) {
    return reestimate_patterns(held, given_or(options.iterations, 10));
  });
}

TrainedModel train_u_dop_star(const TrainingContext& context, const UDopStarOptions& options) {
  return train_across_halves(context, options.u_dop, options.held_out.splits, [&](const HeldOut& held) {
    return derive_shortest(held, options.ranked_derivations);
  });
}

}  // namespace graft::core
