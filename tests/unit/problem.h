#pragma once

#include <map>

#include "constituency/chart/forest_builder.h"
#include "constituency/chart/latent_chart.h"
#include "constituency/methods/latent/estimate.h"
#include "enumeration.h"
#include "support.h"
#include "text/spelling.h"

namespace graft::core {

using Posteriors = std::map<AnchoredRule, double>;

// A random grammar and a random sentence.
struct Problem {
  Problem(int seed, int trees, int splits, int length, int most_words = INT_MAX)
      : random(seed),
        corpus(random_corpus(trees, random, most_words)),
        data(TrainingSet::from(corpus.sentences(), seed % 2 == 0 ? Branching::left : Branching::right, {})),
        refined(estimate(data, random_counts(data, splits, random),
                         {.rules = 0.01F, .word_prior = 1, .class_prior = 1})),
        unrefined(LatentGrammar::unrefined(data.coarse, data.lexicon)) {
    for (int i = 0; i < length; ++i)
      tokens.push_back({std::string(1, static_cast<char>('p' + random.below(5)))});
    lattice = data.lexicon.look_up(canonical_spellings(tokens), Lexicon::Tags::likely);
  }

  // Swaps the refined grammar for one with many fragments.
  void learn_fragments() {
    const std::string side = data.coarse.branching == Branching::left ? "left" : "right";
    refined =
        grammar_of(*train_with(corpus,
                               "method=sr-tsg cycles=2 split-iterations=3 sweeps=6 average=1 start=even "
                               "min-fragment-count=0 binarisation=" +
                                   side))
            .members[0];
  }

  void build_forest(float threshold) {
    const CoarseIndex index(data.coarse);
    coarse.run(data.coarse, index, lattice, threshold, {});
    ForestBuilder().run(data.coarse, index, lattice, coarse, threshold, {}, forest);
  }

  Posteriors score(const LatentGrammar& grammar) {
    REQUIRE(fine.run({data.coarse, grammar, lattice, forest}, 0));
    Posteriors posteriors;
    for (int node = 0; node <= forest.root(); ++node) {
      for (int edge = forest.nodes[node].first_edge; edge < forest.nodes[node].last_edge; ++edge) {
        posteriors[anchor(forest, node, edge)] = fine.posteriors[edge];
      }
    }
    return posteriors;
  }

  Random random;
  Corpus corpus;
  TrainingSet data;
  LatentGrammar refined;
  LatentGrammar unrefined;
  std::vector<Word> tokens;
  Lattice lattice;
  CoarseChart coarse;
  Forest forest;
  LatentChart fine;
};

inline double total_of(const std::vector<ListedTree>& trees) {
  double total = 0;
  for (const ListedTree& tree : trees) total += tree.sums[0];
  return total;
}

inline Posteriors posteriors_of(const std::vector<ListedTree>& trees) {
  Posteriors posteriors;
  const double total = total_of(trees);
  for (const ListedTree& tree : trees) {
    for (const AnchoredRule& rule : tree.rules) posteriors[rule] += tree.sums[0] / total;
  }
  return posteriors;
}

inline double largest_difference(Posteriors a, const Posteriors& b) {
  for (const auto& [rule, posterior] : b) a[rule] -= posterior;
  double largest = 0;
  for (const auto& [rule, difference] : a) largest = std::max(largest, std::abs(difference));
  return largest;
}

// Calls `check` for the small problems whose sentence is ambiguous, without fragments and with, and makes
// sure that many are.
inline void for_each_small_problem(const std::function<void(Problem&)>& check) {
  int ambiguous = 0;
  int with_fragments = 0;
  for (int seed = 0; seed < 60; ++seed) {
    INFO("seed ", seed);
    Problem problem(seed, 5, seed % 3 + 1, 2 + seed % 4);
    if (list_trees(problem.data.coarse, problem.unrefined, problem.lattice).size() < 2) continue;
    ++ambiguous;
    check(problem);
    problem.learn_fragments();
    with_fragments += problem.refined.fragments.empty() ? 0 : 1;
    check(problem);
  }
  CHECK(ambiguous >= 25);
  CHECK(with_fragments >= 25);
}

}  // namespace graft::core
