#include "constituency/methods/dop/reestimate.h"

#include "base/parallel.h"
#include "constituency/chart/latent_chart.h"
#include "constituency/decode/forest_trees.h"

namespace graft::core {
namespace {

struct TreeExpectation {
  void run(const TrainingSet& data, const LatentGrammar& grammar, int index) {
    const BinaryTree& tree = data.trees[index];
    Lattice lattice;
    for (const BinaryTree::Node& node : tree.nodes) {
      if (node.is_tag())
        lattice.readings.push_back(
            {node.right, node.symbol - data.coarse.first_tag, data.entry(index, node.right), 1});
    }
    const SeparateTrees separate({&tree, 1}, data.coarse, lattice);
    if (!chart.run({data.coarse, grammar, lattice, separate.forest}, 0)) return;
    log_likelihood += chart.log_probability(lattice, tree.root());
    const Fragments& fragments = grammar.fragments;
    for (int node = 0; node <= tree.root(); ++node) {
      for (int i = chart.sparse.places[node].first_item; i < chart.sparse.places[node].first_lifted; ++i) {
        const FragmentChart::Item& item = chart.sparse.items[i];
        const int root = fragments.root_starts[item.fragment];
        if (root < fragments.root_starts[item.fragment + 1])
          uses.emplace_back(root, fragments.root_weights[root] * item.inside * *chart.dense.outside_of(node));
      }
    }
  }

  LatentChart chart;
  // The expected uses of fragments, each with its index among the grammar's roots.
  std::vector<std::pair<int, double>> uses;
  double log_likelihood = 0;
};

}  // namespace

double reestimate(const TrainingSet& data, gsl::span<const int> trees, int threads, const Monitor& monitor,
                  FragmentCounts& fragments) {
  constexpr double kLeastCount = 1e-6;
  fragments.drop_below(kLeastCount);
  // The chart needs every node to have a score of its own, so no rule is lost.
  for (int rule = 0; rule < data.coarse.rule_count(); ++rule)
    fragments.counts[rule] = std::max(fragments.counts[rule], kLeastCount);

  // Single rules are compiled as fragments too, so that the chart counts their uses in the same way.
  const std::vector<FragmentRoot> roots = fragments.roots();
  LatentGrammar grammar = LatentGrammar::unrefined(data.coarse, data.lexicon);
  grammar.weights = std::vector<float>(grammar.weights.size());
  grammar.fragments = compile_fragments(data, fragments.bodies(), roots);
  grammar.index_fragments(data.coarse, data.lexicon);

  std::ranges::fill(fragments.counts, 0);
  double log_likelihood = 0;
  std::vector<TreeExpectation> workers(threads);
  parallel_reduce(
      threads, size_of(trees),
      [&](int i, int worker) {
        monitor.check_cancelled();
        workers[worker].run(data, grammar, trees[i]);
      },
      [&](int, int worker) {
        for (const auto& [root, count] : workers[worker].uses) fragments.counts[roots[root].body] += count;
        workers[worker].uses.clear();
        log_likelihood += std::exchange(workers[worker].log_likelihood, 0);
      });
  return log_likelihood;
}

}  // namespace graft::core
