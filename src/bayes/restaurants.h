#pragma once

#include <vector>

#include "base/archive.h"
#include "base/random.h"

namespace graft::core {

// One level of a hierarchy of Pitman-Yor processes, as Chinese restaurants. The caller numbers the
// restaurants and the dishes, and each dish belongs to one restaurant. A dish keeps only the histogram of its
// tables' sizes. `seat` and `unseat` say when a table opens or closes, which is when the next level gains or
// loses a customer.
class Restaurants {
 public:
  struct Prior {
    double discount = 0.5;
    double strength = 1;
    bool resamples_discount = true;  // under Beta(1, 1)
    bool resamples_strength = true;  // under Gamma(1, 1)
  };

  // A level that is switched off: every customer opens a table, so its predictions are its base's.
  Restaurants() = default;
  // Restaurants of one group share their discount and strength.
  Restaurants(const std::vector<int>& groups, const Prior& prior);

  bool is_on() const { return !restaurants_.empty(); }
  // Makes room for the dishes below `count`.
  void reserve_dishes(int count) {
    if (is_on() && static_cast<size_t>(count) > dishes_.size()) dishes_.resize(count);
  }

  int customers(int dish) const { return is_on() ? dishes_[dish].customers : 0; }
  int tables(int dish) const { return is_on() ? dishes_[dish].tables : 0; }

  // Cohn et al. 2010, equation 11: P(dish) = (own_mass + base_mass * P_base(dish)) / total_mass.
  double own_mass(int restaurant, int dish) const {
    return is_on() ? dishes_[dish].customers - restaurants_[restaurant].discount * dishes_[dish].tables : 0;
  }
  double base_mass(int restaurant) const {
    return is_on() ? restaurants_[restaurant].discount * restaurants_[restaurant].tables +
                         restaurants_[restaurant].strength
                   : 1;
  }
  double total_mass(int restaurant) const {
    return is_on() ? restaurants_[restaurant].customers + restaurants_[restaurant].strength : 1;
  }
  double probability(int restaurant, int dish, double base) const {
    return is_on() ? (own_mass(restaurant, dish) + base_mass(restaurant) * base) / total_mass(restaurant)
                   : base;
  }

  // Seats a customer of the dish at a table drawn from its posterior. Returns whether the table is new.
  bool seat(int restaurant, int dish, double base, Random& random);
  // Removes one of the dish's customers at random. Returns whether that emptied a table.
  bool unseat(int dish, Random& random);

  // `rollback` undoes, and `commit` keeps, every change of seating since either was last called.
  void rollback();
  void commit() { changes_.clear(); }

  // Draws the hyperparameters, and returns the log probability of the seating and of them (Cohn et al.,
  // equation 3).
  double resample(Random& random);

  // Gives each dish the number in `numbers`, where a negative one drops a dish that has no customers.
  void renumber(const std::vector<int>& numbers, int count);

  void transfer(Archive& archive) { archive(restaurants_, dishes_, buckets_, free_bucket_); }

 private:
  static constexpr int kEnd = -1;

  struct Restaurant {
    double discount;
    double strength;
    int customers;
    int tables;
  };
  struct Dish {
    int customers = 0;
    int tables = 0;
    int first_bucket = kEnd;  // largest tables first, as they are drawn most
    int restaurant = 0;
  };
  struct Bucket {
    int size;
    int tables;
    int next;
  };
  struct Change {
    int dish;
    int old_size;
    int new_size;
  };

  int draw_table(const Dish& dish, double discount, double mass) const;
  void resize_table(int dish, int old_size, int new_size);
  void count_tables(Dish& dish, int size, int change);

  Prior prior_;
  std::vector<int> groups_;
  std::vector<Restaurant> restaurants_;
  std::vector<Dish> dishes_;
  std::vector<Bucket> buckets_;
  int free_bucket_ = kEnd;
  std::vector<Change> changes_;
};

}  // namespace graft::core
