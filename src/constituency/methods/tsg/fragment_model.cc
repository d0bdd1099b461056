#include "constituency/methods/tsg/fragment_model.h"

#include <numeric>

namespace graft::core {

FragmentModel::FragmentModel(const Productions& productions, const std::vector<int>& subsymbols,
                             const FragmentPrior& prior, bool allows_growth)
    : productions_(productions),
      prior_(prior),
      resamples_stops_(allows_growth && prior.tsg && prior.geometric_stop == 0),
      first_restaurants_{0} {
  std::vector<int> symbols(subsymbols.size());
  std::iota(symbols.begin(), symbols.end(), 0);
  std::vector<int> refined_symbols;
  for (const int symbol : symbols) {
    refined_symbols.insert(refined_symbols.end(), subsymbols[symbol], symbol);
    first_restaurants_.push_back(size_of(refined_symbols));
  }
  if (prior.tsg) tsg_ = Restaurants(refined_symbols, prior.restaurants);
  if (prior.sr_cfg) sr_cfg_ = Restaurants(refined_symbols, prior.restaurants);
  if (prior.ru_cfg) ru_cfg_ = Restaurants(symbols, prior.restaurants);

  const double geometric_go =
      allows_growth && prior.tsg && prior.geometric_stop > 0 ? 1 - prior.geometric_stop : 0;
  stops_.assign(subsymbols.size(), resamples_stops_ ? 0.5 : 1);
  goes_.assign(subsymbols.size(), resamples_stops_ ? 0.5 : geometric_go);

  const auto pairs = [&](const Production& production) {
    return this->subsymbols(production.left) * this->subsymbols(production.right);
  };
  const auto mass = [&](const CountedProduction& production) {
    return prior.is_uniform ? pairs(production) : production.count;
  };
  std::vector<double> totals(subsymbols.size());
  for (const CountedProduction& production : productions) totals[production.parent] += mass(production);
  for (const CountedProduction& production : productions)
    lowest_.push_back(mass(production) / totals[production.parent] / pairs(production));
}

int FragmentModel::intern(const Body& body, int subsymbol) {
  if (const int known = find_node(find_body(body), subsymbol); known != kNone) return known;
  if (is_frontier(body.left) && is_frontier(body.right)) return intern_node(body, subsymbol, node_count());
  const auto cut = [&](int part) {
    if (is_frontier(part)) return part;
    nodes_[part].is_child = true;
    return frontier(nodes_[part].subsymbol);
  };
  const Body top{body.production, cut(body.left), cut(body.right)};
  const int rule = find_node(find_body(top), subsymbol);
  return intern_node(body, subsymbol, rule != kNone ? rule : intern_node(top, subsymbol, node_count()));
}

int FragmentModel::intern_node(const Body& body, int subsymbol, int rule) {
  const int id = bodies_.intern({body.production, body.left, body.right});
  body_subsymbols_.resize(bodies_.size());
  body_subsymbols_[id] |= uint64_t{1} << (subsymbol % 64U);
  nodes_.push_back({id, subsymbol, rule, restaurant(productions_[body.production].parent, subsymbol), false});
  tsg_.reserve_dishes(node_count());
  sr_cfg_.reserve_dishes(node_count());
  ru_cfg_.reserve_dishes(bodies_.size());
  return node_ids_.intern({id, subsymbol});
}

double FragmentModel::unrefined_probability(int production, int body) const {
  const int symbol = productions_[production].parent;
  return body == kNone ? ru_cfg_.base_mass(symbol) * lowest_[production] / ru_cfg_.total_mass(symbol)
                       : ru_cfg_.probability(symbol, body, lowest_[production]);
}

double FragmentModel::rule_probability(int rule) const {
  const Node& node = nodes_[rule];
  return sr_cfg_.probability(node.restaurant, rule,
                             unrefined_probability(body(node.body).production, node.body));
}

Weight FragmentModel::list_rules(int fragment) {
  Weight decisions(root_factor());
  rules_.assign(1, fragment);
  for (size_t i = 0; i < rules_.size(); ++i) {
    const Node& node = nodes_[rules_[i]];
    const Body parts = body(node.body);
    const Production& production = productions_[parts.production];
    rules_[i] = node.rule;
    decisions *= (is_frontier(parts.left) ? stop(production.left) : go(production.left)) *
                 (is_frontier(parts.right) ? stop(production.right) : go(production.right));
    if (!is_frontier(parts.left)) rules_.push_back(parts.left);
    if (!is_frontier(parts.right)) rules_.push_back(parts.right);
  }
  return decisions;
}

Weight FragmentModel::rules_probability() const {
  Weight product;
  for (const int rule : rules_) product *= rule_probability(rule);
  return product;
}

Weight FragmentModel::predict(int fragment, const Weight& base) const {
  const int restaurant = nodes_[fragment].restaurant;
  if (tsg_.customers(fragment) > 0) return Weight(tsg_.probability(restaurant, fragment, base.value()));
  return base * Weight(tsg_.base_mass(restaurant) / tsg_.total_mass(restaurant));
}

Weight FragmentModel::independent_probability(gsl::span<const int> fragments) {
  Weight product;
  for (const int fragment : fragments) {
    const Weight decisions = list_rules(fragment);
    product *= predict(fragment, decisions * rules_probability());
  }
  return product;
}

// The choice of table treats a fragment's rules as independent. They are not, once seated one after another,
// so a new table is weighted by their true probability over the one that was assumed.
Weight FragmentModel::add(gsl::span<const int> fragments, Random& random) {
  Weight product;
  for (const int fragment : fragments) {
    const Weight decisions = list_rules(fragment);
    const Weight assumed = rules_probability();
    const Weight base = decisions * assumed;
    product *= predict(fragment, base);
    if (!tsg_.seat(nodes_[fragment].restaurant, fragment, base.value(), random) ||
        !(prior_.sr_cfg || prior_.ru_cfg))
      continue;
    product /= assumed;
    for (const int rule : rules_) {
      const Node& node = nodes_[rule];
      const int production = body(node.body).production;
      const double unrefined = unrefined_probability(production, node.body);
      product *= sr_cfg_.probability(node.restaurant, rule, unrefined);
      if (sr_cfg_.seat(node.restaurant, rule, unrefined, random))
        ru_cfg_.seat(productions_[production].parent, node.body, lowest_[production], random);
    }
  }
  return product;
}

Weight FragmentModel::remove(gsl::span<const int> fragments, Random& random) {
  Weight product;
  for (auto fragment = fragments.rbegin(); fragment != fragments.rend(); ++fragment) {
    const Weight decisions = list_rules(*fragment);
    const bool unseats_rules = tsg_.unseat(*fragment, random) && (prior_.sr_cfg || prior_.ru_cfg);
    for (auto rule = rules_.rbegin(); unseats_rules && rule != rules_.rend(); ++rule) {
      if (sr_cfg_.unseat(*rule, random)) ru_cfg_.unseat(nodes_[*rule].body, random);
      product *= rule_probability(*rule);
    }
    const Weight assumed = rules_probability();
    if (unseats_rules) product /= assumed;
    product *= predict(*fragment, decisions * assumed);
  }
  return product;
}

void FragmentModel::settle(bool keeps) {
  for (Restaurants* level : {&tsg_, &sr_cfg_, &ru_cfg_}) keeps ? level->commit() : level->rollback();
}

double FragmentModel::resample(Random& random) {
  double total = tsg_.resample(random);
  total += sr_cfg_.resample(random);
  total += ru_cfg_.resample(random);
  return total + resample_stops(random);
}

// Draws the stop probabilities (Cohn et al., section 4.3). Returns the log probability of the base
// distribution's own draws.
double FragmentModel::resample_stops(Random& random) {
  std::vector<double> stopped(stops_.size());
  std::vector<double> expanded(stops_.size());
  // How often each node occurs in the tables' labels. Parents have higher ids than their parts.
  std::vector<int> uses(nodes_.size());
  double total = 0;
  for (int id = node_count() - 1; id >= 0; --id) {
    uses[id] += tsg_.tables(id);
    const Body parts = body(nodes_[id].body);
    const Production& production = productions_[parts.production];
    for (const auto& [symbol, part] :
         {std::pair(production.left, parts.left), std::pair(production.right, parts.right)}) {
      if (symbol != kNone) (is_frontier(part) ? stopped : expanded)[symbol] += uses[id];
      if (!is_frontier(part)) uses[part] += uses[id];
    }
    const int draws = prior_.ru_cfg ? 0 : (prior_.sr_cfg ? sr_cfg_.tables(id) : uses[id]);
    if (draws > 0) total += draws * std::log(lowest_[parts.production]);
    if (prior_.geometric_stop > 0) total += tsg_.tables(id) * std::log(root_factor());
  }
  for (int id = 0; id < bodies_.size(); ++id) {
    if (ru_cfg_.tables(id) > 0) total += ru_cfg_.tables(id) * std::log(lowest_[body(id).production]);
  }
  for (size_t symbol = 0; symbol < stops_.size(); ++symbol) {
    if (resamples_stops_) {
      stops_[symbol] = std::clamp(random.beta(1 + stopped[symbol], 1 + expanded[symbol]), 1e-9, 1 - 1e-9);
      goes_[symbol] = 1 - stops_[symbol];
    }
    total += stopped[symbol] * std::log(stops_[symbol]) +
             (expanded[symbol] > 0 ? expanded[symbol] * std::log(goes_[symbol]) : 0);
  }
  return total;
}

void FragmentModel::collect_garbage(std::vector<int>& live) {
  std::vector<bool> is_live(nodes_.size());
  for (const int id : live) is_live[id] = true;
  for (int id = 0; id < node_count(); ++id) {
    if (is_live[id]) is_live[nodes_[id].rule] = true;
  }
  const Interner<3> old_bodies = std::exchange(bodies_, {});
  const std::vector<Node> old_nodes = std::exchange(nodes_, {});
  node_ids_ = {};
  body_subsymbols_.clear();
  bodies_.reserve(old_bodies.size());
  node_ids_.reserve(size_of(old_nodes));

  std::vector<int> new_nodes(old_nodes.size(), kNone);
  std::vector<int> new_bodies(old_bodies.size(), kNone);
  const auto moved = [&](int part) {
    if (is_frontier(part)) return part;
    nodes_[new_nodes[part]].is_child = true;
    return new_nodes[part];
  };
  for (int id = 0; id < size_of(old_nodes); ++id) {
    if (!is_live[id]) continue;
    const Node& node = old_nodes[id];
    const auto& [production, left, right] = old_bodies[node.body];
    new_nodes[id] = node_count();
    intern_node({production, moved(left), moved(right)}, node.subsymbol, new_nodes[node.rule]);
    new_bodies[node.body] = nodes_.back().body;
  }
  tsg_.renumber(new_nodes, node_count());
  sr_cfg_.renumber(new_nodes, node_count());
  ru_cfg_.renumber(new_bodies, bodies_.size());
  for (int& id : live) id = new_nodes[id];
}

}  // namespace graft::core
