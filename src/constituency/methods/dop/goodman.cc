#include "constituency/methods/dop/goodman.h"

#include <numeric>

#include "constituency/methods/common/compile_fragments.h"

namespace graft::core {
namespace {

struct DistinctSubtrees {
  explicit DistinctSubtrees(const Derivations& treebank) {
    std::vector<int> ids;
    const auto id_of = [&](int child) { return child == kNone ? kNone : ids[child]; };
    for (const Derivations::Node& node : treebank.nodes) {
      ids.push_back(bodies.intern({node.production, id_of(node.left), id_of(node.right)}));
      counts.resize(bodies.size());
      ++counts[ids.back()];
    }
  }

  Bodies bodies;
  std::vector<double> counts;
};

// The number of fragments at the top of each subtree. With b_k and c_l those of its children, it is Goodman's
// a_j = (b_k + 1) (c_l + 1).
std::vector<double> count_fragments(const Bodies& bodies) {
  constexpr double kMostFragments = 1e150;  // the chart multiplies two scores of up to this size
  std::vector<double> counts;
  const auto ways = [&](int child) { return child == kNone ? 1 : counts[child] + 1; };
  for (int body = 0; body < bodies.size(); ++body) {
    counts.push_back(ways(bodies[body][1]) * ways(bodies[body][2]));
    if (counts.back() > kMostFragments) {
      fail(Fault::limit,
           "a tree has over 1e150 fragments, as one of some 500 words does; leave it out, or set the option "
           "estimator to 'bonnema'");
    }
  }
  return counts;
}

std::vector<double> weigh_roots(const Derivations& treebank, const DistinctSubtrees& distinct, int symbols,
                                Estimator estimator) {
  const Bodies& bodies = distinct.bodies;
  const std::vector<double> fragments =
      estimator == Estimator::bonnema ? std::vector<double>(bodies.size(), 1) : count_fragments(bodies);
  const bool counts_nodes = estimator != Estimator::relative_frequency;
  const auto symbol = [&](int body) { return treebank.productions[bodies[body][0]].parent; };
  std::vector<double> totals(symbols);
  for (int body = 0; body < bodies.size(); ++body)
    totals[symbol(body)] += distinct.counts[body] * (counts_nodes ? 1 : fragments[body]);
  std::vector<double> weights(bodies.size());
  for (int body = 0; body < bodies.size(); ++body) {
    if (bodies[body][2] == kNone) continue;  // a word alone is left to the lexicon
    weights[body] = distinct.counts[body] / totals[symbol(body)] / (counts_nodes ? fragments[body] : 1);
  }
  return weights;
}

}  // namespace

LatentGrammar reduce_to_subtrees(const TrainingSet& data, const Derivations& treebank, Estimator estimator,
                                 float cut_probability) {
  const DistinctSubtrees distinct(treebank);
  const Bodies& bodies = distinct.bodies;
  const std::vector<double> weights = weigh_roots(treebank, distinct, data.coarse.symbol_count(), estimator);

  // The chart reads together the subtrees whose children have the same productions, so they are stored
  // together.
  std::vector<int> order(bodies.size());
  std::iota(order.begin(), order.end(), 0);
  const auto production_of = [&](int body) { return body == kNone ? kNone : bodies[body][0]; };
  std::ranges::sort(order, {}, [&](int body) {
    return std::tuple(bodies[body][0], production_of(bodies[body][2]), production_of(bodies[body][1]), body);
  });
  std::vector<int> places(order.size());
  for (int place = 0; place < size_of(order); ++place) places[order[place]] = place;
  const auto place_of = [&](int body) { return body == kNone ? kNone : places[body]; };

  std::vector<int> starts(treebank.productions.size() + 1), lefts, rights;
  std::vector<double> root_weights;
  for (const int body : order) {
    ++starts[bodies[body][0] + 1];
    lefts.push_back(place_of(bodies[body][1]));
    rights.push_back(place_of(bodies[body][2]));
    root_weights.push_back(weights[body]);
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());

  LatentGrammar grammar = LatentGrammar::unrefined(data.coarse, data.lexicon);
  grammar.weights = std::vector<float>(grammar.weights.size());  // single rules are among the fragments
  const bool tosses = estimator == Estimator::bonnema;
  grammar.subtrees = {std::move(starts),
                      std::move(lefts),
                      std::move(rights),
                      std::move(root_weights),
                      word_factors(data.lexicon),
                      tosses ? cut_probability : 1,
                      tosses ? 1 - cut_probability : 1};
  grammar.index_subtrees(data.coarse, data.lexicon);
  return grammar;
}

}  // namespace graft::core
