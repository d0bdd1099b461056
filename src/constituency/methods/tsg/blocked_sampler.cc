#include "constituency/methods/tsg/samplers.h"

namespace graft::core {
namespace {

// Resamples the derivation of one known tree: an inside pass, a top-down draw, and a Metropolis-Hastings
// test. The proposal is the grammar of Cohn et al.'s (2010) Table 1, with the counts held fixed. With x, y
// and z the subsymbols of a node v and of its children l and r, and the masses those of x's restaurant,
//
//   base(v, x)  = sum over y and z of P(rule, y, z | x) child(l, y) child(r, z)
//   child(v, x) = stop site(v, x) + go base(v, x)
//   site(v, x)  = (root_factor base_mass base(v, x)
//                  + sum over the cached fragments e that match at v of own_mass(e) match(e)) / total_mass
//
// where match(e) is the product of `site` over e's frontier. A node's scores share one scale, which sampling
// never needs to know.
class BlockedSampler {
 public:
  BlockedSampler(Chain& chain, const SubsymbolChoices& choices)
      : chain_(chain), model_(chain.model), derivations_(chain.derivations), choices_(choices) {}

  void resample(int tree) {
    first_ = derivations_.tree_starts[tree];
    const int last = derivations_.tree_starts[tree + 1];
    list_fragments(last, old_fragments_);
    const Weight old_weight = model_.remove(old_fragments_, chain_.random);
    saved_.clear();
    for (int node = first_; node < last; ++node)
      saved_.push_back({chain_.fragments[node], derivations_.subsymbols[node], derivations_.is_site[node]});

    places_.clear();
    cells_.assign(1, {.site = 1, .child = 1});  // for a child that is not there
    items_.clear();
    rules_.clear();
    for (int node = first_; node < last; ++node) sum_inside(node);
    draw(last - 1);
    for (int node = first_; node < last; ++node) {
      if (has_changed(node)) chain_.refresh(node);
    }

    list_fragments(last, new_fragments_);
    const Weight proposal_odds =
        new_fragments_ == old_fragments_
            ? Weight()
            : model_.independent_probability(old_fragments_) / model_.independent_probability(new_fragments_);
    if (chain_.accept(model_.add(new_fragments_, chain_.random) / old_weight * proposal_odds)) return;
    for (int node = first_; node < last; ++node) {
      const Saved& saved = saved_[node - first_];
      chain_.fragments[node] = saved.fragment;
      derivations_.subsymbols[node] = saved.subsymbol;
      derivations_.is_site[node] = saved.is_site;
    }
  }

 private:
  // A cap on an item's score, against overflow. Only the parts of a huge fragment reach it, and that fragment
  // is then drawn all the same.
  static constexpr double kHighestScore = 1e120;

  struct Saved {
    int fragment;
    uint8_t subsymbol;
    uint8_t is_site;
  };
  struct Cell {  // one subsymbol of one node
    int subsymbol = 0;
    // Expanded within a draw from the base distribution: the primed symbol of Cohn et al.'s grammar B.
    double base = 0;
    double site = 0;   // a substitution site: the plain symbol
    double child = 0;  // either of those, as the child of a rule of grammar B
  };
  struct Item {  // a node of a cached fragment that matches here
    int fragment;
    int cell;
    int left;  // an item, or a cell as a frontier part
    int right;
    double score;
    double root_weight;
  };
  struct Place {
    int first_cell = 0;
    int last_cell = 1;
    int first_item = 0;
    int last_item = 0;
    int first_rule = 0;  // rule probabilities, by left cell, right cell and own cell
  };
  struct Part {
    int part;       // as `FragmentModel` numbers it
    int reference;  // as `Item::left` numbers it
    double score;
  };
  enum class Role { site, base, item };
  struct Visit {
    int node;
    Role role;
    int index;  // a cell or an item
  };

  Place place_of(int node) const { return node == kNone ? Place() : places_[node - first_]; }

  void list_fragments(int last, std::vector<int>& fragments) const {
    fragments.clear();
    for (int node = first_; node < last; ++node) {
      if (derivations_.is_site[node] != 0) fragments.push_back(chain_.fragments[node]);
    }
  }

  bool has_changed(int node) const {
    const auto differs = [&](int other) {
      if (other == kNone) return false;
      const Saved& saved = saved_[other - first_];
      return saved.subsymbol != derivations_.subsymbols[other] ||
             saved.is_site != derivations_.is_site[other] || saved.fragment != chain_.fragments[other];
    };
    return differs(node) || differs(derivations_.nodes[node].left) || differs(derivations_.nodes[node].right);
  }

  void list_parts(const Place& place, std::vector<Part>& parts) const {
    parts.clear();
    for (int cell = place.first_cell; cell < place.last_cell; ++cell)
      parts.push_back({frontier(cells_[cell].subsymbol), frontier(cell), cells_[cell].site});
    for (int item = place.first_item; item < place.last_item; ++item) {
      if (model_.node(items_[item].fragment).is_child)
        parts.push_back({items_[item].fragment, item, items_[item].score});
    }
  }

  void sum_inside(int index) {
    const Derivations::Node& node = derivations_.nodes[index];
    const int symbol = derivations_.symbol(index);
    Place place{size_of(cells_), 0, size_of(items_), 0, size_of(rules_)};
    for (int i = choices_.starts[index]; i < choices_.starts[index + 1]; ++i)
      cells_.push_back({.subsymbol = choices_.subsymbols[i]});
    place.last_cell = size_of(cells_);

    list_parts(place_of(node.left), lefts_);
    list_parts(place_of(node.right), rights_);
    for (const Part& left : lefts_) {
      for (const Part& right : rights_) combine(node.production, symbol, left, right, place);
    }
    place.last_item = size_of(items_);

    const gsl::span cells(cells_.data() + place.first_cell, cells_.data() + place.last_cell);
    double total = 0;
    for (Cell& cell : cells) {
      cell.site += bridge(model_.restaurant(symbol, cell.subsymbol)) * cell.base;
      total += cell.site;
    }
    const double scale = 1 / total;
    for (Cell& cell : cells) {
      cell.base *= scale;
      cell.site *= scale;
      cell.child = model_.stop(symbol) * cell.site + model_.go(symbol) * cell.base;
    }
    for (int item = place.first_item; item < place.last_item; ++item)
      items_[item].score = std::min(items_[item].score * scale, kHighestScore);
    places_.push_back(place);
  }

  double bridge(int restaurant) const {
    return model_.root_factor() * model_.tsg().base_mass(restaurant) / model_.tsg().total_mass(restaurant);
  }

  void combine(int production, int symbol, const Part& left, const Part& right, const Place& place) {
    const int body = model_.find_body({production, left.part, right.part});
    const bool is_rule = is_frontier(left.part) && is_frontier(right.part);
    if (!is_rule && body == kNone) return;
    const double unrefined = is_rule ? model_.unrefined_probability(production, body) : 0;
    const double children = is_rule ? cells_[frontier_subsymbol(left.reference)].child *
                                          cells_[frontier_subsymbol(right.reference)].child
                                    : 0;
    for (int index = place.first_cell; index < place.last_cell; ++index) {
      Cell& cell = cells_[index];
      const int restaurant = model_.restaurant(symbol, cell.subsymbol);
      const int fragment = model_.find_node(body, cell.subsymbol);
      if (is_rule) {
        rules_.push_back(model_.rule_probability(restaurant, fragment, unrefined) * children);
        cell.base += rules_.back();
      }
      if (fragment == kNone) continue;
      const double root_weight =
          model_.tsg().own_mass(restaurant, fragment) / model_.tsg().total_mass(restaurant);
      items_.push_back(
          {fragment, index, left.reference, right.reference, left.score * right.score, root_weight});
      cell.site += root_weight * items_.back().score;
    }
  }

  void draw(int root) {
    agenda_.assign(1, {root, Role::site, place_of(root).first_cell});
    while (!agenda_.empty()) {
      Visit visit = agenda_.back();
      agenda_.pop_back();
      derivations_.is_site[visit.node] = visit.role == Role::site ? 1 : 0;
      derivations_.subsymbols[visit.node] = static_cast<uint8_t>(
          cells_[visit.role == Role::item ? items_[visit.index].cell : visit.index].subsymbol);
      const Derivations::Node& node = derivations_.nodes[visit.node];
      if (node.right == kNone) continue;
      if (visit.role == Role::site) visit = draw_fragment(visit);
      if (visit.role == Role::base) {
        draw_rule(visit);
        continue;
      }
      for (const auto& [child, part] : {std::pair(node.left, items_[visit.index].left),
                                        std::pair(node.right, items_[visit.index].right)}) {
        if (child != kNone)
          agenda_.push_back(is_frontier(part) ? Visit{child, Role::site, frontier_subsymbol(part)}
                                              : Visit{child, Role::item, part});
      }
    }
  }

  Visit draw_fragment(const Visit& visit) {
    const Place place = place_of(visit.node);
    double mass = chain_.random.uniform() * cells_[visit.index].site;
    for (int item = place.first_item; item < place.last_item; ++item) {
      if (items_[item].cell != visit.index) continue;
      mass -= items_[item].root_weight * items_[item].score;
      if (mass < 0) return {visit.node, Role::item, item};
    }
    return {visit.node, Role::base, visit.index};
  }

  void draw_rule(const Visit& visit) {
    const Derivations::Node& node = derivations_.nodes[visit.node];
    const Place place = place_of(visit.node);
    const Place left = place_of(node.left);
    const Place right = place_of(node.right);
    const int rights = right.last_cell - right.first_cell;
    const int pairs = (left.last_cell - left.first_cell) * rights;
    const int stride = place.last_cell - place.first_cell;
    const double* scores = &rules_[place.first_rule + visit.index - place.first_cell];
    const int pair = chain_.random.choose(pairs, [&](int i) { return scores[i * stride]; });
    for (const auto& [child, cell] : {std::pair(node.left, left.first_cell + pair / rights),
                                      std::pair(node.right, right.first_cell + pair % rights)}) {
      if (child == kNone) continue;
      const bool stops = chain_.random.uniform() * cells_[cell].child <=
                         model_.stop(derivations_.symbol(child)) * cells_[cell].site;
      agenda_.push_back({child, stops ? Role::site : Role::base, cell});
    }
  }

  Chain& chain_;
  FragmentModel& model_;
  Derivations& derivations_;
  const SubsymbolChoices& choices_;
  int first_ = 0;  // the tree's first node
  std::vector<Saved> saved_;
  std::vector<int> old_fragments_;
  std::vector<int> new_fragments_;
  std::vector<Place> places_;
  std::vector<Cell> cells_;
  std::vector<Item> items_;
  std::vector<double> rules_;
  std::vector<Part> lefts_;
  std::vector<Part> rights_;
  std::vector<Visit> agenda_;
};

}  // namespace

SubsymbolChoices SubsymbolChoices::fixed(const Derivations& derivations) {
  SubsymbolChoices choices;
  for (const uint8_t subsymbol : derivations.subsymbols) {
    choices.subsymbols.push_back(subsymbol);
    choices.end_node();
  }
  return choices;
}

void sweep_blocked(Chain& chain, const SubsymbolChoices& choices, const Monitor& monitor) {
  BlockedSampler sampler(chain, choices);
  for (const int tree : chain.shuffled_trees()) {
    monitor.check_cancelled();
    sampler.resample(tree);
  }
}

}  // namespace graft::core
