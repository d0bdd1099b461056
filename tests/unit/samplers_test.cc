#include <map>

#include "constituency/methods/tsg/samplers.h"
#include "support.h"

namespace graft::core {
namespace {

using Assignment = std::vector<int>;  // each node's subsymbol, then whether each is a site
using Distribution = std::map<Assignment, double>;

constexpr double kDiscount = 0.4;
constexpr double kStrength = 0.8;

// The probability of a derivation, summed over every seating by brute force. It shares nothing with the
// samplers' restaurants: dishes are strings, and tables are a list.
class ExactModel {
 public:
  ExactModel(const Derivations& derivations, const std::vector<int>& subsymbols, const FragmentPrior& prior,
             bool grows)
      : derivations_(derivations), subsymbols_(subsymbols), prior_(prior), grows_(grows) {}

  double probability() {
    std::vector<Draw> draws;
    for (int node = 0; node < size_of(derivations_.nodes); ++node) {
      if (derivations_.is_site[node] != 0) draws.push_back({0, node});
    }
    return sum(draws);
  }

 private:
  struct Draw {
    int level;
    int node;
  };
  struct Table {
    std::string restaurant;
    std::string dish;
    int size;
  };

  std::vector<int> children(int node) const {
    std::vector<int> result{derivations_.nodes[node].left, derivations_.nodes[node].right};
    std::erase(result, kNone);
    return result;
  }

  std::string dish(int node, bool whole) const {
    std::string text = "(" + std::to_string(derivations_.nodes[node].production);
    for (const int child : children(node)) {
      text += " " + std::to_string(derivations_.subsymbols[child]) +
              (whole && derivations_.is_site[child] == 0 ? dish(child, true) : "");
    }
    return text + ")";
  }

  double lowest(int node) const {
    const auto pairs = [&](const Production& rule) {
      return (rule.left == kNone ? 1 : subsymbols_[rule.left]) *
             (rule.right == kNone ? 1 : subsymbols_[rule.right]);
    };
    const CountedProduction& own = derivations_.productions[derivations_.nodes[node].production];
    double total = 0;
    for (const CountedProduction& rule : derivations_.productions)
      total += rule.parent != own.parent ? 0 : (prior_.is_uniform ? pairs(rule) : rule.count);
    return prior_.is_uniform ? 1 / total : own.count / total / pairs(own);
  }

  // Adds the fragment's rules to the draws, and returns the probability of its stop decisions.
  double expand(int node, std::vector<Draw>& draws) const {
    draws.push_back({1, node});
    double product = 1;
    for (const int child : children(node)) {
      const double geometric = prior_.geometric_stop;
      if (derivations_.is_site[child] == 0)
        product *= (geometric > 0 ? 1 - geometric : 0.5) * expand(child, draws);
      if (derivations_.is_site[child] != 0 && grows_ && geometric == 0) product *= 0.5;
    }
    return product;
  }

  double sum(std::vector<Draw> draws) {
    if (draws.empty()) return 1;
    const auto [level, node] = draws.back();
    draws.pop_back();
    if (level == 3) return lowest(node) * sum(draws);
    std::vector<Draw> deeper = draws;
    double base = 1;
    if (level == 0) {
      base = expand(node, deeper) * (prior_.geometric_stop > 0 ? prior_.geometric_stop : 1);
    } else {
      deeper.push_back({level + 1, node});
    }
    if (!std::array{prior_.tsg, prior_.sr_cfg, prior_.ru_cfg}[level]) return base * sum(deeper);

    const Table wanted{fmt::format("{} {} {}", level, derivations_.symbol(node),
                                   level == 2 ? 0 : derivations_.subsymbols[node]),
                       dish(node, level == 0), 1};
    double customers = 0;
    double tables = 0;
    double total = 0;
    for (size_t i = 0; i < tables_.size(); ++i) {
      if (tables_[i].restaurant != wanted.restaurant) continue;
      customers += tables_[i].size;
      ++tables;
      if (tables_[i].dish != wanted.dish) continue;
      const double weight = tables_[i].size++ - kDiscount;
      total += weight * sum(draws);
      --tables_[i].size;
    }
    tables_.push_back(wanted);
    total += (kDiscount * tables + kStrength) * base * sum(deeper);
    tables_.pop_back();
    return total / (customers + kStrength);
  }

  const Derivations& derivations_;
  const std::vector<int>& subsymbols_;
  FragmentPrior prior_;
  bool grows_;
  std::vector<Table> tables_;
};

Assignment assignment_of(const Derivations& derivations) {
  Assignment result(derivations.subsymbols.begin(), derivations.subsymbols.end());
  result.insert(result.end(), derivations.is_site.begin(), derivations.is_site.end());
  return result;
}

struct Setup {
  const char* trees;
  FragmentPrior prior;
  int subsymbols;  // of each symbol but the root
  bool grows;
};

Distribution exact_posterior(Derivations derivations, const std::vector<int>& subsymbols,
                             const Setup& setup) {
  Distribution posterior;
  double total = 0;
  const int count = size_of(derivations.nodes);
  for (int carried = 0; carried < count;) {
    total += posterior[assignment_of(derivations)] =
        ExactModel(derivations, subsymbols, setup.prior, setup.grows).probability();
    for (carried = 0; carried < count; ++carried) {
      if (++derivations.subsymbols[carried] < subsymbols[derivations.symbol(carried)]) break;
      derivations.subsymbols[carried] = 0;
      if (!setup.grows || derivations.nodes[carried].parent == kNone) continue;
      derivations.is_site[carried] ^= 1U;
      if (derivations.is_site[carried] == 0) break;
    }
  }
  for (auto& [assignment, probability] : posterior) probability /= total;
  return posterior;
}

// The total variation between a sampler's visits and the posterior. The hyperparameters stay fixed.
double error_of_sampler(Setup setup, const std::function<void(Chain&, const SubsymbolChoices&)>& sweep) {
  constexpr int kSweeps = 150'000;
  setup.prior.restaurants = {.discount = kDiscount, .strength = kStrength};
  const TrainingSet data = TrainingSet::from(read_corpus(setup.trees).sentences(), Branching::right, {});
  Derivations derivations(data);
  std::vector<int> subsymbols(data.coarse.symbol_count(), setup.subsymbols);
  subsymbols[kRootSymbol] = 1;
  Distribution difference = exact_posterior(derivations, subsymbols, setup);
  CHECK(difference.size() >= 16);

  SubsymbolChoices choices;
  for (int node = 0; node < size_of(derivations.nodes); ++node) {
    for (int subsymbol = 0; subsymbol < subsymbols[derivations.symbol(node)]; ++subsymbol)
      choices.subsymbols.push_back(static_cast<uint8_t>(subsymbol));
    choices.end_node();
  }
  Random random(1);
  Chain chain(derivations, subsymbols, setup.prior, setup.grows, random);
  for (int i = 0; i < kSweeps; ++i) {
    sweep(chain, choices);
    if (i % 100 == 0) chain.model.collect_garbage(chain.fragments);
    difference.at(assignment_of(derivations)) -= 1.0 / kSweeps;
  }
  double total = 0;
  for (const auto& [assignment, error] : difference) total += std::abs(error) / 2;
  return total;
}

void blocked(Chain& chain, const SubsymbolChoices& choices) { sweep_blocked(chain, choices, {}); }
void local(Chain& chain, const SubsymbolChoices&) { sweep_local(chain, {}); }

// Rules repeat within a tree, which is where a proposal with fixed counts is wrong.
constexpr const char* kRepetitive = "(ROOT (A (t a) (A (t a) (t a)))) (ROOT (t a))";
constexpr const char* kTiny = "(ROOT (t a) (t a)) (ROOT (t a) (t b))";
constexpr FragmentPrior kThreeLevels{.sr_cfg = true, .ru_cfg = true, .is_uniform = true};

TEST_CASE("the blocked and the local sampler visit derivations as the exact posterior says") {
  for (const FragmentPrior& prior : {FragmentPrior{}, FragmentPrior{.geometric_stop = 0.3}, kThreeLevels}) {
    CHECK(error_of_sampler({kRepetitive, prior, 1, true}, blocked) < 0.015);
    CHECK(error_of_sampler({kRepetitive, prior, 1, true}, local) < 0.015);
  }
}

TEST_CASE("the blocked sampler is exact over states and sites together, with any of the levels") {
  for (const FragmentPrior& prior : {kThreeLevels, FragmentPrior{.sr_cfg = true, .is_uniform = true},
                                     FragmentPrior{.ru_cfg = true, .is_uniform = true}}) {
    CHECK(error_of_sampler({kTiny, prior, 2, true}, blocked) < 0.025);
  }
  CHECK(error_of_sampler({kTiny, {.tsg = false, .sr_cfg = true, .ru_cfg = true}, 3, false}, blocked) < 0.015);
}

TEST_CASE("the sentence-level and tree-level samplers visit states as the exact posterior says") {
  CHECK(error_of_sampler({kTiny, kThreeLevels, 3, false}, blocked) < 0.015);
  // Alone it cannot reach every assignment, so it is given a little help.
  int sweeps = 0;
  const auto mostly_types = [&](Chain& chain, const SubsymbolChoices& choices) {
    ++sweeps % 8 == 0 ? blocked(chain, choices) : sweep_types(chain, {});
  };
  CHECK(error_of_sampler({kTiny, kThreeLevels, 3, false}, mostly_types) < 0.025);
  CHECK(error_of_sampler({"(ROOT (A (t a) (A (t a) (t a))))", kThreeLevels, 2, false}, mostly_types) < 0.025);
}

}  // namespace
}  // namespace graft::core
