#include "induction/dmv/dmv_model.h"

#include <numeric>

#include "hypergraph/fragment_graph.h"

namespace graft::core {
namespace {

std::vector<int> own_groups(int symbols) {
  std::vector<int> groups(symbols);
  std::iota(groups.begin(), groups.end(), 0);
  return groups;
}

}  // namespace

DmvModel::DmvModel(const SplitHead& layout)
    : layout_(layout),
      index_(layout),
      fragments_(own_groups(layout.symbol_count()), {}),
      rules_(own_groups(layout.symbol_count()), {}),
      stops_(layout.symbol_count(), 0.5) {
  rules_.reserve_dishes(layout.rule_count());
  for (int symbol = 0; symbol < layout.symbol_count(); ++symbol)
    uniforms_.push_back(1.0 / layout.rule_count(symbol));
}

int DmvModel::intern(int rule, int first, int second) {
  const int body = bodies_.intern({rule, first, second});
  if (body < index_.size()) return body;
  index_.add(rule, first, second);
  shapes_.push_back(layout_.rule(rule));
  fragments_.reserve_dishes(bodies_.size());
  return body;
}

void DmvModel::list_nodes(int body) const {
  nodes_.assign(1, body);
  for (size_t next = 0; next < nodes_.size(); ++next) {
    const auto& [rule, first, second] = bodies_[nodes_[next]];
    for (const int part : {first, second}) {
      if (!is_frontier(part)) nodes_.push_back(part);
    }
  }
}

double DmvModel::frozen_rules() const {
  double product = 1;
  for (const int node : nodes_) product *= listed_rule_probability(node);
  return product;
}

double DmvModel::base_probability() const {
  double product = frozen_rules();
  const auto decide = [&](int symbol, int part) {
    return symbol == kNone ? 1 : (is_frontier(part) ? stops_[symbol] : 1 - stops_[symbol]);
  };
  for (const int node : nodes_)
    product *= decide(shapes_[node].first, bodies_[node][1]) * decide(shapes_[node].second, bodies_[node][2]);
  return product;
}

Weight DmvModel::proposal_probability(gsl::span<const int> derivation) const {
  Weight product;
  for (const int body : derivation) {
    list_nodes(body);
    product *= fragments_.probability(shapes_[body].parent, body, base_probability());
  }
  return product;
}

// A fragment's table is chosen as if all its rules were drawn from fixed counts. At a new table they are
// really drawn in turn, each changing the counts, and the ratio of the two probabilities corrects for that.
Weight DmvModel::seat(gsl::span<const int> derivation, Random& random) {
  Weight product;
  for (const int body : derivation) {
    list_nodes(body);
    const double base = base_probability();
    product *= fragments_.probability(shapes_[body].parent, body, base);
    if (!fragments_.seat(shapes_[body].parent, body, base, random)) continue;
    product *= 1 / frozen_rules();
    for (const int node : nodes_) {
      product *= listed_rule_probability(node);
      rules_.seat(shapes_[node].parent, bodies_[node][0], uniforms_[shapes_[node].parent], random);
    }
  }
  return product;
}

Weight DmvModel::unseat(gsl::span<const int> derivation, Random& random) {
  Weight product;
  for (auto body = derivation.rbegin(); body != derivation.rend(); ++body) {
    list_nodes(*body);
    if (fragments_.unseat(*body, random)) {
      for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
        rules_.unseat(bodies_[*node][0], random);
        product *= listed_rule_probability(*node);
      }
      product *= 1 / frozen_rules();
    }
    product *= fragments_.probability(shapes_[*body].parent, *body, base_probability());
  }
  return product;
}

void DmvModel::commit() {
  fragments_.commit();
  rules_.commit();
}

void DmvModel::rollback() {
  fragments_.rollback();
  rules_.rollback();
}

void DmvModel::resample(Random& random) {
  constexpr double kMargin = 1e-3;
  fragments_.resample(random);
  rules_.resample(random);
  std::vector<std::array<double, 2>> choices(stops_.size(), {1, 1});  // counts of stop and continue, plus 1
  for (int body = 0; body < bodies_.size(); ++body) {
    const auto count = [&](int symbol, int part) {
      if (symbol != kNone) choices[symbol][is_frontier(part) ? 0 : 1] += fragments_.tables(body);
    };
    list_nodes(body);
    for (const int node : nodes_) {
      count(shapes_[node].first, bodies_[node][1]);
      count(shapes_[node].second, bodies_[node][2]);
    }
  }
  for (size_t symbol = 0; symbol < stops_.size(); ++symbol)
    stops_[symbol] = std::clamp(random.beta(choices[symbol][0], choices[symbol][1]), kMargin, 1 - kMargin);
}

void DmvModel::compact(std::vector<std::vector<int>>& derivations) {
  std::vector<bool> is_used(bodies_.size());
  for (int body = 0; body < bodies_.size(); ++body) is_used[body] = fragments_.customers(body) > 0;
  const std::vector<int> numbers = keep_bodies(bodies_, std::move(is_used));
  fragments_.renumber(numbers, bodies_.size());
  for (std::vector<int>& derivation : derivations) {
    for (int& body : derivation) body = numbers[body];
  }
  reindex();
}

void DmvModel::reindex() {
  index_.clear();
  shapes_.clear();
  for (int body = 0; body < bodies_.size(); ++body)
    intern(bodies_[body][0], bodies_[body][1], bodies_[body][2]);
}

void DmvModel::transfer(Archive& archive) {
  archive(bodies_, fragments_, rules_, stops_);
  if (archive.is_loading()) reindex();
}

}  // namespace graft::core
