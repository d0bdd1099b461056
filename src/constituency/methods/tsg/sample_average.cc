#include "constituency/methods/tsg/sample_average.h"

#include <numeric>

#include "constituency/methods/common/compile_fragments.h"

namespace graft::core {
namespace {

// A pair of child subsymbols with a lower count gets no column.
constexpr float kLeastSampledPairCount = 0.01F;

}  // namespace

SampleAverage::SampleAverage(const TrainingSet& data, std::vector<int> subsymbols)
    : data_(data), subsymbols_(std::move(subsymbols)), first_restaurants_(subsymbols_.size() + 1) {
  std::partial_sum(subsymbols_.begin(), subsymbols_.end(), first_restaurants_.begin() + 1);
  restaurant_sums_.resize(first_restaurants_.back());
}

void SampleAverage::add(const Chain& chain) {
  const FragmentModel& model = chain.model;
  ++samples_;
  for (int symbol = 0; symbol < size_of(subsymbols_); ++symbol) {
    for (int restaurant = first_restaurants_[symbol]; restaurant < first_restaurants_[symbol + 1];
         ++restaurant) {
      const auto add_level = [](const Restaurants& level, int index, Level& sums) {
        sums.base += level.base_mass(index);
        sums.total += level.total_mass(index);
      };
      add_level(model.tsg(), restaurant, restaurant_sums_[restaurant].tsg);
      add_level(model.sr_cfg(), restaurant, restaurant_sums_[restaurant].sr_cfg);
      add_level(model.ru_cfg(), symbol, restaurant_sums_[restaurant].ru_cfg);
    }
  }
  std::vector<RootSums> sums(model.node_count());
  for (size_t node = 0; node < chain.fragments.size(); ++node) {
    const FragmentModel::Node& source = model.node(chain.fragments[node]);
    ++sums[source.rule].occurrences;
    restaurant_sums_[source.restaurant].sites += chain.derivations.is_site[node];
  }
  // How often each node is used within larger fragments. Parents come after their parts.
  std::vector<float> uses(model.node_count());
  for (int id = model.node_count() - 1; id >= 0; --id) {
    const FragmentModel::Node& node = model.node(id);
    sums[id].tsg = static_cast<float>(model.tsg().own_mass(node.restaurant, id));
    sums[id].sr_cfg = static_cast<float>(model.sr_cfg().own_mass(node.restaurant, id));
    if (node.rule != id) uses[id] += sums[id].tsg;
    sums[node.rule].covered += uses[id];
    const FragmentModel::Body body = model.body(node.body);
    for (const int part : {body.left, body.right}) {
      if (!is_frontier(part)) uses[part] += uses[id];
    }
  }

  std::vector<int> own_bodies(model.node_count());
  std::vector<bool> has_met(model.node_count());  // indexed by body, of which there are no more than nodes
  for (int id = 0; id < model.node_count(); ++id) {
    const FragmentModel::Node& node = model.node(id);
    if (node.rule != id && uses[id] == 0) continue;
    const FragmentModel::Body body = model.body(node.body);
    const auto own = [&](int part) { return is_frontier(part) ? part : own_bodies[part]; };
    own_bodies[id] = bodies_.intern({body.production, own(body.left), own(body.right)});
    body_sums_.resize(bodies_.size());
    if (node.rule == id && !has_met[node.body]) {
      has_met[node.body] = true;
      body_sums_[own_bodies[id]].ru_cfg +=
          static_cast<float>(model.ru_cfg().own_mass(symbol(own_bodies[id]), node.body));
      body_sums_[own_bodies[id]].lowest = static_cast<float>(model.lowest_probability(body.production));
    }
    if (node.rule != id && sums[id].tsg == 0) continue;
    const int root = roots_.intern({own_bodies[id], node.subsymbol});
    root_sums_.resize(roots_.size());
    for (const auto sum : {&RootSums::tsg, &RootSums::sr_cfg, &RootSums::occurrences, &RootSums::covered})
      root_sums_[root].*sum += sums[id].*sum;
  }
}

// Lays out every refined rule and word that was seen, with `count(body, restaurant, root sums)` for each
// subsymbol.
template <class Count>
SubsymbolCounts SampleAverage::make_counts(Count&& count) const {
  const int rules = data_.coarse.rule_count();
  std::vector<int> bodies;
  for (int body = 0; body < bodies_.size(); ++body) {
    if (is_rule(body)) bodies.push_back(body);
  }
  std::ranges::sort(bodies, {}, [&](int body) {
    return std::tuple(bodies_[body][0], frontier_subsymbol(bodies_[body][1]),
                      frontier_subsymbol(bodies_[body][2]));
  });
  std::vector<int> column_starts(rules + 1);
  std::vector<uint8_t> lefts;
  std::vector<uint8_t> rights;
  for (const int body : bodies) {
    const auto& [rule, left, right] = bodies_[body];
    if (rule >= rules) break;
    ++column_starts[rule + 1];
    lefts.push_back(gsl::narrow<uint8_t>(frontier_subsymbol(left)));
    rights.push_back(gsl::narrow<uint8_t>(frontier_subsymbol(right)));
  }
  std::partial_sum(column_starts.begin(), column_starts.end(), column_starts.begin());
  SubsymbolLayout shape{subsymbols_, std::move(column_starts), std::move(lefts), std::move(rights)};
  shape.index(data_.coarse, data_.lexicon);

  SubsymbolCounts counts(std::move(shape));
  const SubsymbolLayout& layout = counts.layout;
  for (int column = 0; column < size_of(bodies); ++column) {
    const int body = bodies[column];
    const int index = bodies_[body][0];
    for (int subsymbol = 0; subsymbol < subsymbols_[symbol(body)]; ++subsymbol) {
      const int root = roots_.find({body, subsymbol});
      float& target = index < rules
                          ? counts.rules[layout.weight_starts[index] + subsymbol * layout.columns(index) +
                                         column - layout.column_starts[index]]
                          : counts.entries[layout.entry_starts[index - rules] + subsymbol];
      target = static_cast<float>(count(body, first_restaurants_[symbol(body)] + subsymbol,
                                        root == kNone ? RootSums() : root_sums_[root]) /
                                  samples_);
    }
  }
  return counts;
}

SubsymbolCounts SampleAverage::rule_counts() const {
  return make_counts([](int, int, const RootSums& root) { return double{root.occurrences}; });
}

LatentGrammar SampleAverage::compile(const Productions& productions, const Settings& settings) const {
  std::vector<double> totals;
  for (const RestaurantSums& sums : restaurant_sums_) totals.push_back(sums.tsg.total);
  for (int root = 0; settings.adds_rule_counts && root < roots_.size(); ++root) {
    totals[first_restaurants_[symbol(roots_[root][0])] + roots_[root][1]] += root_sums_[root].occurrences;
  }

  // A rule gets its predictive probability through all the levels. Words are left to the shared lexicon,
  // which smooths them by their form; it is given those that no larger fragment accounts for.

  const SubsymbolCounts counts = make_counts([&](int body, int restaurant, const RootSums& root) -> double {
    if (settings.adds_rule_counts) return root.tsg + root.occurrences;
    if (bodies_[body][0] >= data_.coarse.rule_count()) return std::max(0.0F, root.occurrences - root.covered);
    const RestaurantSums& sums = restaurant_sums_[restaurant];
    const auto predict = [](double own, const Level& level, double base) {
      return (own + level.base * base) / level.total;
    };
    const double unrefined = predict(body_sums_[body].ru_cfg, sums.ru_cfg, body_sums_[body].lowest);
    return predict(root.tsg, sums.tsg, predict(root.sr_cfg, sums.sr_cfg, unrefined)) *
           (sums.sites + samples_);
  });
  LatentGrammar grammar =
      estimate(data_, drop_rare_pairs(data_, counts, kLeastSampledPairCount), settings.smoothing);
  scale_emissions(productions, counts, grammar);

  // The rules share what the fragments leave.
  std::vector<double> kept(totals.size());
  grammar.fragments = keep_fragments(settings.least_count, totals, kept);
  grammar.index_fragments(data_.coarse, data_.lexicon);
  std::vector<float> weights(grammar.weights.begin(), grammar.weights.end());
  for (int rule = 0; rule < data_.coarse.rule_count(); ++rule) {
    const int parent = data_.coarse.parents[rule];
    float* weight = &weights[grammar.layout.weight_starts[rule]];
    for (int restaurant = first_restaurants_[parent]; restaurant < first_restaurants_[parent + 1];
         ++restaurant) {
      for (int column = 0; column < grammar.layout.columns(rule); ++column)
        *weight++ *= static_cast<float>(std::max(0.0, 1 - kept[restaurant]));
    }
  }
  grammar.weights = std::move(weights);
  std::vector<float> mean_totals(totals.size());
  for (size_t i = 0; i < totals.size(); ++i)
    mean_totals[i] = static_cast<float>(std::max(totals[i], restaurant_sums_[i].sites) / samples_);
  grammar.totals = std::move(mean_totals);
  return grammar;
}

// A word that mostly comes inside fragments is that much rarer on its own.
void SampleAverage::scale_emissions(const Productions& productions, const SubsymbolCounts& counts,
                                    LatentGrammar& grammar) const {
  constexpr double kPriorCount = 1;
  const BySubsymbol<double> totals = counts.subsymbol_totals(data_);
  const Table<int>& starts = counts.layout.entry_starts;
  std::vector<float> emissions(grammar.emissions.begin(), grammar.emissions.end());
  for (int entry = 0; entry < data_.lexicon.entry_count(); ++entry) {
    const CountedProduction& word = productions[data_.coarse.rule_count() + entry];
    const double usual = std::reduce(totals[word.parent].begin(), totals[word.parent].end()) /
                         data_.lexicon.tag_counts[data_.lexicon.entry_tags[entry]];
    const double alone =
        std::reduce(counts.entries.begin() + starts[entry], counts.entries.begin() + starts[entry + 1]);
    for (int i = starts[entry]; i < starts[entry + 1]; ++i)
      emissions[i] *= static_cast<float>((alone + kPriorCount * usual) / (word.count + kPriorCount));
  }
  grammar.emissions = std::move(emissions);
}

Fragments SampleAverage::keep_fragments(float least_count, const std::vector<double>& totals,
                                        std::vector<double>& kept) const {
  const std::vector<bool> is_too_large = find_too_large(data_, bodies_);
  std::vector<FragmentRoot> roots;
  for (int root = 0; root < roots_.size(); ++root) {
    const auto [body, subsymbol] = roots_[root];
    const float count = root_sums_[root].tsg;
    if (is_rule(body) || is_too_large[body] || count < least_count * static_cast<float>(samples_)) continue;
    const int restaurant = first_restaurants_[symbol(body)] + subsymbol;
    roots.push_back({body, subsymbol, static_cast<float>(count / totals[restaurant])});
    kept[restaurant] += roots.back().weight;
  }
  std::ranges::sort(roots, {}, [](const FragmentRoot& root) { return std::pair(root.body, root.subsymbol); });
  return compile_fragments(data_, bodies_, roots);
}

}  // namespace graft::core
