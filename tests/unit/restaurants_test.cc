#include <numeric>

#include "bayes/restaurants.h"
#include "bayes/slice_sampler.h"
#include "bayes/weight.h"
#include "support.h"

namespace graft::core {
namespace {

constexpr int kDishes = 5;

Restaurants filled(Random& random, int customers, const Restaurants::Prior& prior = {}) {
  Restaurants restaurants({0}, prior);
  restaurants.reserve_dishes(kDishes);
  for (int i = 0; i < customers; ++i)
    restaurants.seat(0, random.below(random.below(kDishes) + 1), 1.0 / kDishes, random);
  restaurants.commit();
  return restaurants;
}

std::vector<double> predictions(const Restaurants& restaurants) {
  std::vector<double> result(kDishes);
  for (int dish = 0; dish < kDishes; ++dish) result[dish] = restaurants.probability(0, dish, 1.0 / kDishes);
  return result;
}

TEST_CASE("a restaurant's predictions sum to one, and a rollback restores them") {
  Random random(1);
  Restaurants restaurants = filled(random, 300);
  const std::vector<double> before = predictions(restaurants);
  CHECK(std::accumulate(before.begin(), before.end(), 0.0) == doctest::Approx(1));
  for (int i = 0; i < 40; ++i) {
    restaurants.unseat(0, random);
    restaurants.seat(0, 1 + i % 4, 1.0 / kDishes, random);
  }
  CHECK(predictions(restaurants) != before);
  restaurants.rollback();
  CHECK(predictions(restaurants) == before);

  for (int dish = 0; dish < kDishes; ++dish) {
    const int tables = restaurants.tables(dish);
    int closed = 0;
    while (restaurants.customers(dish) > 0) closed += restaurants.unseat(dish, random) ? 1 : 0;
    CHECK(closed == tables);
  }
  CHECK(predictions(restaurants) == std::vector<double>(kDishes, 1.0 / kDishes));
}

TEST_CASE("resampling finds the discount that made the seating") {
  for (const double discount : {0.25, 0.75}) {
    Random random(2);
    Restaurants source({0}, {.discount = discount});
    source.reserve_dishes(1);
    for (int i = 0; i < 200'000; ++i) source.seat(0, 0, 1, random);
    double mean = 0;
    for (int i = 0; i < 50; ++i) {
      source.resample(random);
      mean += (source.customers(0) - source.own_mass(0, 0)) / source.tables(0) / 50;
    }
    CHECK(std::abs(mean - discount) < 0.1);
  }
}

TEST_CASE("the slice sampler has its density's moments") {
  Random random(3);
  double x = 1;
  double mean = 0;
  double square = 0;
  constexpr int kDraws = 50'000;
  for (int i = 0; i < kDraws; ++i) {
    x = slice_sample([](double at) { return 2 * std::log(at) - at; }, x, 1e-9, 100, 1,
                     random);  // Gamma(3, 1)
    mean += x / kDraws;
    square += x * x / kDraws;
  }
  CHECK(mean == doctest::Approx(3).epsilon(0.02));
  CHECK(square - mean * mean == doctest::Approx(3).epsilon(0.05));
}

TEST_CASE("a weight does not underflow") {
  Weight product;
  for (int i = 0; i < 1000; ++i) product *= 1e-10;
  CHECK(product.log() == doctest::Approx(1000 * std::log(1e-10)));
  CHECK((product * Weight(3) / product).value() == doctest::Approx(3));
}

}  // namespace
}  // namespace graft::core
