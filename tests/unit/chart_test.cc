#include <map>

#include "chart/forest_builder.h"
#include "chart/refined_chart.h"
#include "enumeration.h"
#include "learn/latent/estimate.h"
#include "parse/parser.h"
#include "support.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

using Posteriors = std::map<AnchoredRule, double>;

// A random grammar and a random sentence.
struct Problem {
  Problem(int seed, int trees, int splits, int length)
      : random(seed),
        data(TrainingSet::from(random_trees(trees, random),
                               seed % 2 == 0 ? Branching::left : Branching::right, {})),
        refined(estimate(data, random_counts(data, splits, random),
                         {.rules = 0.01F, .word_prior = 1, .class_prior = 1})),
        unrefined(Refinement::unrefined(data.skeleton, data.lexicon)) {
    for (int i = 0; i < length; ++i)
      tokens.push_back({std::string(1, static_cast<char>('p' + random.below(5)))});
    lattice = data.lexicon.look_up(canonical_spellings(tokens), Lexicon::Tags::likely);
  }

  void build_forest(float threshold) {
    const SkeletonIndex index(data.skeleton);
    coarse.run(data.skeleton, index, lattice, threshold, {});
    ForestBuilder().run(data.skeleton, index, lattice, coarse, threshold, SIZE_MAX, forest);
  }

  Posteriors score(const Refinement& grammar) {
    REQUIRE(fine.run(data.skeleton, grammar, lattice, forest, 0));
    Posteriors posteriors;
    for (int node = 0; node <= forest.root(); ++node) {
      for (int edge = forest.nodes[node].first_edge; edge < forest.nodes[node].last_edge; ++edge) {
        posteriors[anchor(forest, node, edge)] = fine.posteriors[edge];
      }
    }
    return posteriors;
  }

  Random random;
  TrainingSet data;
  Refinement refined;
  Refinement unrefined;
  std::vector<Token> tokens;
  Lattice lattice;
  SkeletonChart coarse;
  Forest forest;
  RefinedChart fine;
};

double total_of(const std::vector<ListedTree>& trees) {
  double total = 0;
  for (const ListedTree& tree : trees) total += tree.sums[0];
  return total;
}

Posteriors posteriors_of(const std::vector<ListedTree>& trees) {
  Posteriors posteriors;
  const double total = total_of(trees);
  for (const ListedTree& tree : trees) {
    for (const AnchoredRule& rule : tree.rules) posteriors[rule] += tree.sums[0] / total;
  }
  return posteriors;
}

double largest_difference(Posteriors a, const Posteriors& b) {
  for (const auto& [rule, posterior] : b) a[rule] -= posterior;
  double largest = 0;
  for (const auto& [rule, difference] : a) largest = std::max(largest, std::abs(difference));
  return largest;
}

// Calls `check` for the small problems whose sentence is ambiguous, and makes sure that many are.
void for_each_small_problem(const std::function<void(Problem&)>& check) {
  int ambiguous = 0;
  for (int seed = 0; seed < 60; ++seed) {
    INFO("seed ", seed);
    Problem problem(seed, 5, seed % 3 + 1, 2 + seed % 4);
    if (list_trees(problem.data.skeleton, problem.unrefined, problem.lattice).size() < 2) continue;
    ++ambiguous;
    check(problem);
  }
  CHECK(ambiguous >= 25);
}

TEST_CASE("both charts agree with enumeration, on every vector target") {
  for_each_small_problem([](Problem& problem) {
    const auto plain = list_trees(problem.data.skeleton, problem.unrefined, problem.lattice);
    const auto refined = list_trees(problem.data.skeleton, problem.refined, problem.lattice);
    const Posteriors plain_posteriors = posteriors_of(plain);
    const Posteriors refined_posteriors = posteriors_of(refined);
    for_each_target([&] {
      problem.build_forest(0);
      CHECK(problem.coarse.log_probability - problem.lattice.log_scale ==
            doctest::Approx(std::log(total_of(plain))));
      CHECK(problem.forest.edges.size() == plain_posteriors.size());
      for (const SkeletonChart::Item& item : problem.coarse.items) {
        double expected = 0;
        for (const auto& [rule, posterior] : plain_posteriors) {
          const bool is_upper = rule.rule != Forest::kWord && rule.split == rule.begin;
          if (rule.symbol == item.symbol && rule.begin == item.begin && rule.end == item.begin + item.width &&
              is_upper == item.is_upper) {
            expected += posterior;
          }
        }
        CHECK(item.inside * item.outside == doctest::Approx(expected));
      }
      CHECK(largest_difference(problem.score(problem.refined), refined_posteriors) < 1e-4);
      CHECK(problem.fine.log_probability - problem.lattice.log_scale ==
            doctest::Approx(std::log(total_of(refined))));
    });
  });
}

// The nodes of the unbinarised tree, in postorder.
std::vector<std::tuple<std::string, int, int>> brackets_of(const Skeleton& skeleton, const ListedTree& tree) {
  std::vector<std::tuple<std::string, int, int>> brackets;
  for (const AnchoredRule& rule : tree.rules) {
    if (rule.rule == Forest::kNoRule || skeleton.is_intermediate(rule.symbol)) continue;
    if (rule.rule != Forest::kWord) {
      const gsl::span<const int> chain = skeleton.chain(rule.rule);
      for (auto symbol = chain.rbegin(); symbol != chain.rend(); ++symbol)
        brackets.emplace_back(skeleton.labels[*symbol], rule.begin, rule.end);
    }
    brackets.emplace_back(skeleton.labels[rule.symbol], rule.begin, rule.end);
  }
  return brackets;
}

TEST_CASE("each decoder finds the tree that enumeration ranks first") {
  for_each_small_problem([](Problem& problem) {
    const Skeleton& skeleton = problem.data.skeleton;
    const auto trees = list_trees(skeleton, problem.refined, problem.lattice);
    const Posteriors posteriors = posteriors_of(trees);
    const Parser parser(
        {.skeleton = skeleton, .lexicon = problem.data.lexicon, .members = {problem.refined}});
    for (const Decoder decoder : {Decoder::max_rule_product, Decoder::max_rule_sum, Decoder::viterbi}) {
      const auto objective = [&](const ListedTree& tree) {
        double total = 0;
        for (const AnchoredRule& rule : tree.rules)
          total += decoder == Decoder::max_rule_sum ? posteriors.at(rule) : std::log(posteriors.at(rule));
        return decoder == Decoder::viterbi ? std::log(tree.bests[0]) : total;
      };
      const Tree parse = parser.parse(problem.tokens, {.decoder = decoder}, {}).tree;
      std::vector<std::tuple<std::string, int, int>> brackets;
      parse.walk([](int) {},
                 [&](int node) {
                   brackets.emplace_back(parse.nodes[node].label, parse.nodes[node].begin,
                                         parse.nodes[node].end);
                 });
      const auto found = std::ranges::find(
          trees, brackets, [&](const ListedTree& tree) { return brackets_of(skeleton, tree); });
      REQUIRE(found != trees.end());
      CHECK(objective(*found) ==
            doctest::Approx(objective(std::ranges::max(trees, {}, objective))).epsilon(1e-3));
    }
  });
}

TEST_CASE("each vector target agrees with the scalar one on long sentences and wide tensors") {
  Problem problem(2, 12, 5, 37);
  Posteriors expected;
  double log_probability = 0;
  for_each_target([&] {
    problem.build_forest(1e-4F);
    const Posteriors found = problem.score(problem.refined);
    if (expected.empty()) {
      expected = found;
      log_probability = problem.coarse.log_probability;
    }
    CHECK(problem.coarse.log_probability == doctest::Approx(log_probability));
    CHECK(largest_difference(found, expected) < 1e-3);
  });
  CHECK(expected.size() > 500);
}

TEST_CASE("scaling holds where the probability is far below a float's range") {
  Problem problem(2, 12, 0, 90);
  problem.build_forest(0);
  const Posteriors posteriors = problem.score(problem.unrefined);
  CHECK(problem.coarse.log_probability < std::log(1e-45));
  CHECK(problem.fine.log_probability == doctest::Approx(problem.coarse.log_probability));
  double tags = 0;
  for (const auto& [rule, posterior] : posteriors) tags += rule.rule == Forest::kWord ? posterior : 0;
  CHECK(tags == doctest::Approx(90).epsilon(1e-3));
}

TEST_CASE("pruning keeps only whole trees above the threshold") {
  Problem problem(2, 12, 1, 12);
  problem.build_forest(0);
  const Posteriors before = problem.score(problem.refined);
  std::vector<int> marks;
  prune(problem.forest, problem.fine.posteriors, 1e-3F, marks);
  const Posteriors after = problem.score(problem.refined);
  CHECK(after.size() < before.size() / 2);
  for (const auto& [rule, posterior] : after) {
    CHECK(before.at(rule) >= 1e-3F);
    CHECK(posterior > 0);
  }
  prune(problem.forest, problem.fine.posteriors, 2, marks);
  CHECK(problem.forest.empty());
}

}  // namespace
}  // namespace graft::core
