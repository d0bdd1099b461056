#include "constituency/methods/dop/dop.h"

#include <numeric>

#include "base/parallel.h"
#include "constituency/methods/dop/goodman.h"
#include "constituency/methods/dop/reestimate.h"
#include "constituency/methods/dop/sample_fragments.h"
#include "constituency/methods/dop/shortest_derivations.h"
#include "constituency/methods/latent/split_merge.h"
#include "syntax/recurring.h"

namespace graft::core {
namespace {

constexpr double kFragmentShareOfTime = 0.7;

// So many fragments match a coarse grammar's forest that a small latent grammar pays for itself by pruning
// first.
Grammar with_pruning_pass(const Training& training, const PruningPassOptions& options, LatentGrammar member) {
  Grammar grammar = training.data.grammar_with(std::move(member));
  if (options.cycles == 0) return grammar;
  SplitMerge learner(training, {.cycles = options.cycles});
  learner.run(training.monitor.part(kFragmentShareOfTime, 1), [] {});
  grammar.passes.push_back({learner.latent(), static_cast<float>(options.threshold)});
  return grammar;
}

std::vector<int> all_trees(const Derivations& treebank) {
  std::vector<int> trees(treebank.tree_count());
  std::iota(trees.begin(), trees.end(), 0);
  return trees;
}

// Cuts the treebank in two at random, `splits` times, and calls `use(extracted, held_out, monitor)` both ways
// round.
template <class Use>
void for_each_half(const Training& training, const Derivations& treebank, int splits, Random& random,
                   Use&& use) {
  std::vector<int> trees = all_trees(treebank);
  const double step = kFragmentShareOfTime / (2 * splits);
  for (int turn = 0; turn < 2 * splits; ++turn) {
    if (turn % 2 == 0) random.shuffle(trees);
    gsl::span<const int> extracted = gsl::span(trees).first(trees.size() / 2);
    gsl::span<const int> held_out = gsl::span(trees).subspan(trees.size() / 2);
    if (turn % 2 == 1) std::swap(extracted, held_out);
    use(extracted, held_out, training.monitor.part(turn * step, (turn + 1) * step));
  }
}

// Compiles the grammar from fragment counts that are summed over all the splits of the treebank.
Grammar from_held_out_counts(const Training& training, const DopStarOptions& options,
                             FragmentCounts& counts) {
  constexpr double kLeastHeldOutCount = 1e-3;
  for (double& count : counts.counts) count /= options.held_out.splits;
  counts.drop_below(kLeastHeldOutCount);
  counts.reserve_for_rules(options.rule_share);
  return with_pruning_pass(training, options.pruning, counts.compile());
}

// The treebank in preorder, and the node that each came from.
std::pair<ProductionTrees, std::vector<int>> in_preorder(const Derivations& treebank) {
  std::vector<int> sizes;
  const auto size = [&](int node) { return node == kNone ? 0 : sizes[node]; };
  for (const Derivations::Node& node : treebank.nodes)
    sizes.push_back(1 + size(node.left) + size(node.right));
  ProductionTrees trees;
  std::vector<int> sources;
  for (int tree = 0; tree < treebank.tree_count(); ++tree) {
    for (std::vector<int> agenda{treebank.tree_starts[tree + 1] - 1}; !agenda.empty();) {
      const int node = agenda.back();
      agenda.pop_back();
      trees.productions.push_back(treebank.nodes[node].production);
      trees.afters.push_back(size_of(sources) + sizes[node]);
      sources.push_back(node);
      for (const int child : {treebank.nodes[node].right, treebank.nodes[node].left}) {
        if (child != kNone) agenda.push_back(child);
      }
    }
  }
  return {std::move(trees), std::move(sources)};
}

}  // namespace

Grammar train_dop(const Training& training, const DopOptions& options) {
  const Derivations treebank(training.data);
  if (!options.sample.has_limits()) {
    return with_pruning_pass(training, options.pruning,
                             reduce_to_subtrees(training.data, treebank, options.weights.estimator,
                                                static_cast<float>(options.weights.cut_probability)));
  }
  Random random(training.seed);
  FragmentCounts sample = sample_fragments(training, options.sample, treebank, all_trees(treebank), random,
                                           training.monitor.part(0, kFragmentShareOfTime));
  if (options.sample.good_turing) sample.smooth_by_good_turing();
  return with_pruning_pass(training, options.pruning, sample.compile());
}

Grammar train_ml_dop(const Training& training, const MlDopOptions& options) {
  constexpr int kUsualIterations = 20;
  constexpr double kSamplingShareOfTime = 0.2;
  constexpr double kNegligibleGain = 1e-4;
  const int iterations = given_or(options.iterations, kUsualIterations);
  const int splits = options.halves.held_out.splits;
  const Derivations treebank(training.data);
  Random random(training.seed);
  FragmentCounts total(training.data);
  for_each_half(training, treebank, splits, random,
                [&](auto extracted, auto held_out, const Monitor& monitor) {
                  FragmentCounts counts = sample_fragments(training, options.sample, treebank, extracted,
                                                           random, monitor.part(0, kSamplingShareOfTime));
                  if (options.sample.good_turing) counts.smooth_by_good_turing();
                  const Monitor learning = monitor.part(kSamplingShareOfTime, 1);
                  double before = -HUGE_VAL;
                  for (int iteration = 0; iteration < iterations; ++iteration) {
                    learning.report("re-estimating fragments on held-out trees",
                                    static_cast<double>(iteration) / iterations);
                    const double now = reestimate(training.data, held_out, training.threads, monitor, counts);
                    if (now - std::exchange(before, now) < kNegligibleGain * std::abs(now)) break;
                  }
                  total.add(counts);
                });
  return from_held_out_counts(training, options.halves, total);
}

Grammar train_dop_star(const Training& training, const DopStarOptions& options) {
  const int splits = options.held_out.splits;
  const Derivations treebank(training.data);
  Random random(training.seed);
  FragmentCounts total(training.data);
  std::vector<std::vector<std::vector<int>>> found(training.threads);
  for_each_half(training, treebank, splits, random,
                [&](auto extracted, auto held_out, const Monitor& monitor) {
                  monitor.report("finding the shortest derivations of held-out trees", 0);
                  const ShortestDerivations shortest(treebank, extracted);
                  const uint64_t seed = random.bits();
                  parallel_reduce(
                      training.threads, size_of(held_out),
                      [&](int i, int worker) {
                        monitor.check_cancelled();
                        Random ties(seed + i);
                        found[worker] = shortest.derive(held_out[i], ties);
                      },
                      [&](int, int worker) {
                        for (std::vector<int>& nodes : found[worker])
                          total.add(treebank, std::move(nodes), 1);
                      });
                });
  return from_held_out_counts(training, options, total);
}

Grammar train_double_dop(const Training& training, const DoubleDopOptions& options) {
  const Derivations treebank(training.data);
  const auto [trees, sources] = in_preorder(treebank);
  FragmentCounts counts(training.data);
  for (RecurringFragment& fragment : find_recurring(trees, options.frequency.least, training.threads,
                                                    training.monitor.part(0, kFragmentShareOfTime))) {
    for (int& node : fragment.nodes) node = sources[node];
    counts.add(treebank, std::move(fragment.nodes), fragment.count);
  }
  for (int rule = 0; rule < training.data.coarse.rule_count(); ++rule)
    counts.counts[rule] = treebank.productions[rule].count;
  counts.drop_below(0);
  return with_pruning_pass(training, options.pruning, counts.compile());
}

}  // namespace graft::core
