#include "problem.h"

namespace graft::core {
namespace {

TEST_CASE("both charts agree with enumeration, on every vector target") {
  for_each_small_problem([](Problem& problem) {
    const auto plain = list_trees(problem.data.coarse, problem.unrefined, problem.lattice);
    const auto refined = list_trees(problem.data.coarse, problem.refined, problem.lattice);
    const Posteriors plain_posteriors = posteriors_of(plain);
    const Posteriors refined_posteriors = posteriors_of(refined);
    for_each_target([&] {
      problem.build_forest(0);
      CHECK(problem.coarse.log_probability - problem.lattice.log_scale ==
            doctest::Approx(std::log(total_of(plain))));
      CHECK(problem.forest.edges.size() == plain_posteriors.size());
      for (const CoarseChart::Item& item : problem.coarse.items) {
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
      CHECK(problem.fine.log_probability(problem.lattice, problem.forest.root()) -
                problem.lattice.log_scale ==
            doctest::Approx(std::log(total_of(refined))));
    });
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
  CHECK(problem.fine.log_probability(problem.lattice, problem.forest.root()) ==
        doctest::Approx(problem.coarse.log_probability));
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
