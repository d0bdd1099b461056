#include "bayes/restaurants.h"

#include <map>

#include "base/table.h"
#include "bayes/gamma.h"
#include "bayes/slice_sampler.h"

namespace graft::core {
namespace {

// All that the likelihood of a group's hyperparameters depends on.
struct Seating {
  std::vector<int> restaurants;
  std::vector<std::pair<int, int>> sizes;  // each restaurant's customers and tables
  std::map<int, int> tables_by_size;       // without those of one customer

  double log_posterior(double discount, double strength) const {
    double total = -strength;
    for (const auto& [customers, tables] : sizes) {
      total += log_gamma(strength + 1) - log_gamma(strength + customers);
      const double ratio = discount > 0 ? strength / discount : 0;
      total += discount > 0
                   ? (tables - 1) * std::log(discount) + log_gamma(ratio + tables) - log_gamma(ratio + 1)
                   : (tables - 1) * std::log(strength);
    }
    const double first = log_gamma(1 - discount);
    for (const auto& [size, tables] : tables_by_size) total += tables * (log_gamma(size - discount) - first);
    return total;
  }
};

}  // namespace

Restaurants::Restaurants(const std::vector<int>& groups, const Prior& prior)
    : prior_(prior), groups_(groups), restaurants_(groups.size(), {prior.discount, prior.strength, 0, 0}) {}

bool Restaurants::seat(int restaurant, int dish, double base, Random& random) {
  if (!is_on()) return true;
  dishes_[dish].restaurant = restaurant;
  const double own = own_mass(restaurant, dish);
  const double mass = own > 0 ? random.uniform() * (own + base_mass(restaurant) * base) : 0;
  const int size = mass < own ? draw_table(dishes_[dish], restaurants_[restaurant].discount, mass) : 0;
  changes_.push_back({dish, size, size + 1});
  resize_table(dish, size, size + 1);
  return size == 0;
}

bool Restaurants::unseat(int dish, Random& random) {
  if (!is_on()) return true;
  const int size = draw_table(dishes_[dish], 0, random.uniform() * dishes_[dish].customers);
  changes_.push_back({dish, size, size - 1});
  resize_table(dish, size, size - 1);
  return size == 1;
}

void Restaurants::rollback() {
  for (; !changes_.empty(); changes_.pop_back())
    resize_table(changes_.back().dish, changes_.back().new_size, changes_.back().old_size);
}

// Lays the dish's tables end to end, each as long as its size less the discount, and returns the size of the
// table at position `mass`.
int Restaurants::draw_table(const Dish& dish, double discount, double mass) const {
  for (const Bucket* bucket = &buckets_[dish.first_bucket];; bucket = &buckets_[bucket->next]) {
    mass -= bucket->tables * (bucket->size - discount);
    if (mass < 0 || bucket->next == kEnd) return bucket->size;
  }
}

void Restaurants::resize_table(int dish, int old_size, int new_size) {
  Dish& changed = dishes_[dish];
  const int opened = static_cast<int>(old_size == 0) - static_cast<int>(new_size == 0);
  changed.customers += new_size - old_size;
  changed.tables += opened;
  restaurants_[changed.restaurant].customers += new_size - old_size;
  restaurants_[changed.restaurant].tables += opened;
  if (old_size > 0) count_tables(changed, old_size, -1);
  if (new_size > 0) count_tables(changed, new_size, 1);
}

void Restaurants::count_tables(Dish& dish, int size, int change) {
  if (free_bucket_ == kEnd) {
    free_bucket_ = size_of(buckets_);
    buckets_.push_back({0, 0, kEnd});
  }
  int* link = &dish.first_bucket;
  while (*link != kEnd && buckets_[*link].size > size) link = &buckets_[*link].next;
  if (*link == kEnd || buckets_[*link].size != size) {
    const int fresh = std::exchange(free_bucket_, buckets_[free_bucket_].next);
    buckets_[fresh] = {size, 0, std::exchange(*link, fresh)};
  }
  Bucket& bucket = buckets_[*link];
  bucket.tables += change;
  if (bucket.tables == 0) {
    const int emptied = std::exchange(*link, bucket.next);
    bucket.next = std::exchange(free_bucket_, emptied);
  }
}

double Restaurants::resample(Random& random) {
  if (!is_on()) return 0;
  std::vector<Seating> seatings(std::ranges::max(groups_) + 1);
  for (int index = 0; index < size_of(restaurants_); ++index) {
    const Restaurant& restaurant = restaurants_[index];
    seatings[groups_[index]].restaurants.push_back(index);
    if (restaurant.customers > 0)
      seatings[groups_[index]].sizes.emplace_back(restaurant.customers, restaurant.tables);
  }
  for (const Dish& dish : dishes_) {
    if (dish.customers == dish.tables) continue;
    for (int bucket = dish.first_bucket; bucket != kEnd && buckets_[bucket].size > 1;
         bucket = buckets_[bucket].next) {
      seatings[groups_[dish.restaurant]].tables_by_size[buckets_[bucket].size] += buckets_[bucket].tables;
    }
  }

  constexpr double kMargin = 1e-6;
  double total = 0;
  for (const Seating& seating : seatings) {
    if (seating.restaurants.empty()) continue;
    double discount = restaurants_[seating.restaurants[0]].discount;
    double strength = restaurants_[seating.restaurants[0]].strength;
    if (prior_.resamples_discount) {
      discount = slice_sample([&](double x) { return seating.log_posterior(x, strength); }, discount, kMargin,
                              1 - kMargin, 1, random);
    }
    if (prior_.resamples_strength) {  // sampled on a log scale, where one step width suits any size
      const auto density = [&](double x) { return seating.log_posterior(discount, std::exp(x)) + x; };
      strength = std::exp(
          slice_sample(density, std::log(strength), std::log(kMargin), -std::log(kMargin), 1, random));
    }
    for (const int index : seating.restaurants) {
      restaurants_[index].discount = discount;
      restaurants_[index].strength = strength;
    }
    total += seating.log_posterior(discount, strength);
  }
  return total;
}

void Restaurants::renumber(const std::vector<int>& numbers, int count) {
  if (!is_on()) return;
  std::vector<Dish> moved(count);
  for (size_t dish = 0; dish < numbers.size(); ++dish) {
    if (numbers[dish] >= 0) moved[numbers[dish]] = dishes_[dish];
  }
  dishes_ = std::move(moved);
}

}  // namespace graft::core
