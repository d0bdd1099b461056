#include "learn/hdp/mean_field.h"

#include <numeric>

#include "base/float_mode.h"
#include "bayes/gamma.h"
#include "bayes/stick_breaking.h"

namespace graft::core {
namespace {

// Counts summed over child states, and then over the binary and the unary rules of a symbol.
struct RuleTotals {
  RuleTotals(const Skeleton& skeleton, const StateCounts& counts) : by_rule(skeleton.rule_count()) {
    for (const int states : counts.layout.states) by_type.emplace_back(states);
    for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
      const float* row = &counts.rules[counts.layout.weight_starts[rule]];
      for (std::array<double, 2>& totals : by_type[skeleton.parents[rule]]) {
        by_rule[rule].push_back(std::reduce(row, row + counts.layout.columns(rule), 0.0));
        totals[skeleton.is_unary(rule) ? 1 : 0] += by_rule[rule].back();
        row += counts.layout.columns(rule);
      }
    }
  }

  ByState<double> by_rule;
  ByState<std::array<double, 2>> by_type;
};

}  // namespace

MeanField::MeanField(const TrainingSet& data, int states, const HdpPrior& prior)
    : data_(data),
      prior_(prior),
      entry_counts_(data.lexicon.entry_counts()),
      entries_seen_(data.lexicon.tag_count()),
      rule_counts_(data.skeleton.symbol_count()),
      rules_over_(data.skeleton.symbol_count()) {
  const Skeleton& skeleton = data.skeleton;
  top_level.assign(skeleton.symbol_count(), std::vector(states, 1.0 / states));
  top_level[kRootSymbol] = {1};
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry)
    entries_seen_[data.lexicon.entry_tags[entry]] += entry_counts_[entry] > 0 ? 1 : 0;
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    ++rule_counts_[skeleton.parents[rule]][skeleton.is_unary(rule) ? 1 : 0];
    rules_over_[skeleton.rights[rule]].push_back(rule);
    if (!skeleton.is_unary(rule) && skeleton.lefts[rule] != skeleton.rights[rule])
      rules_over_[skeleton.lefts[rule]].push_back(rule);
  }
}

double MeanField::pair_prior(const StateLayout& layout, int rule, int column) const {
  const Skeleton& skeleton = data_.skeleton;
  const int at = layout.column_starts[rule] + column;
  const double right = top_level[skeleton.rights[rule]][layout.right_states[at]];
  return skeleton.is_unary(rule)
             ? prior_.unary * right
             : prior_.binary * top_level[skeleton.lefts[rule]][layout.left_states[at]] * right;
}

// A rewriting picks its type, then the children's symbols, then their states.
std::vector<float> MeanField::rule_weights(const StateCounts& counts) const {
  const Skeleton& skeleton = data_.skeleton;
  const StateLayout& layout = counts.layout;
  const RuleTotals totals(skeleton, counts);
  std::vector<float> weights(counts.rules.size());
  std::vector<double> priors;
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const int parent = skeleton.parents[rule];
    const int type = skeleton.is_unary(rule) ? 1 : 0;
    priors.clear();
    for (int column = 0; column < layout.columns(rule); ++column)
      priors.push_back(pair_prior(layout, rule, column));
    for (int state = 0; state < layout.states[parent]; ++state) {
      const std::array<double, 2>& of_type = totals.by_type[parent][state];
      const double of_rule = totals.by_rule[rule][state];
      const double each = rule_prior(parent, type);
      const double shared = digamma(prior_.type + of_type[type]) -
                            digamma(type_prior(parent) + of_type[0] + of_type[1]) + digamma(each + of_rule) -
                            digamma(each * rule_counts_[parent][type] + of_type[type]) -
                            digamma((type == 1 ? prior_.unary : prior_.binary) + of_rule);
      const int first = layout.weight_starts[rule] + state * layout.columns(rule);
      for (int i = 0; i < layout.columns(rule); ++i)
        weights[first + i] =
            static_cast<float>(std::exp(shared + digamma(priors[i] + counts.rules[first + i])));
    }
  }
  return weights;
}

Refinement MeanField::weights(const StateCounts& counts) const {
  const FlushDenormals flush;
  const Lexicon& lexicon = data_.lexicon;
  const Table<int>& starts = counts.layout.entry_starts;
  const ByState<double> totals = counts.state_totals(data_);
  std::vector<float> emissions(counts.entries.size());
  for (int entry = 0; entry < lexicon.entry_count(); ++entry) {
    const int tag = lexicon.entry_tags[entry];
    for (int i = starts[entry]; entry_counts_[entry] > 0 && i < starts[entry + 1]; ++i) {
      const double total =
          prior_.emission * entries_seen_[tag] + totals[data_.skeleton.first_tag + tag][i - starts[entry]];
      emissions[i] =
          static_cast<float>(std::exp(digamma(prior_.emission + counts.entries[i]) - digamma(total)) *
                             lexicon.tag_counts[tag] / entry_counts_[entry]);
    }
  }
  return {.layout = counts.layout, .weights = rule_weights(counts), .emissions = std::move(emissions)};
}

// Equation 10 with q(phi) at its best for each beta, which leaves out every pair of states that has no count.
double MeanField::top_level_objective(const StateCounts& counts, int symbol,
                                      std::vector<double>* slopes) const {
  const Skeleton& skeleton = data_.skeleton;
  const StateLayout& layout = counts.layout;
  double objective = log_stick_density(top_level[symbol], prior_.top, slopes);
  for (const int rule : rules_over_[symbol]) {
    const int columns = layout.columns(rule);
    for (int column = 0; column < columns; ++column) {
      const double prior = pair_prior(layout, rule, column);
      const double start = log_gamma(prior);
      const double start_slope = slopes == nullptr ? 0 : digamma(prior);
      double slope = 0;
      for (int i = layout.weight_starts[rule] + column; i < layout.weight_starts[rule + 1]; i += columns) {
        if (counts.rules[i] < kLeastTopWeight * prior) continue;
        objective += log_gamma(prior + counts.rules[i]) - start;
        if (slopes != nullptr) slope += prior * (digamma(prior + counts.rules[i]) - start_slope);
      }
      if (slopes == nullptr) continue;
      const int at = layout.column_starts[rule] + column;
      if (skeleton.lefts[rule] == symbol) (*slopes)[layout.left_states[at]] += slope;
      if (skeleton.rights[rule] == symbol) (*slopes)[layout.right_states[at]] += slope;
    }
  }
  return objective;
}

void MeanField::improve_top_level(const StateCounts& counts, const Monitor& monitor) {
  for (int symbol = 0; symbol < size_of(top_level); ++symbol) {
    monitor.check_cancelled();
    climb_simplex(top_level[symbol],
                  [&](std::vector<double>* slopes) { return top_level_objective(counts, symbol, slopes); });
  }
}

// For each Dirichlet, minus its KL divergence from the prior is log B(prior + counts) - log B(prior), less
// the counts times the log weights.
double MeanField::bound(const StateCounts& counts, double log_likelihood) const {
  const Skeleton& skeleton = data_.skeleton;
  const StateLayout& layout = counts.layout;
  const Refinement grammar = weights(counts);
  const RuleTotals totals(skeleton, counts);
  double bound = log_likelihood;
  const auto add_outcome = [&](double prior, double count, double weight) {
    if (count > 0 && weight > 0) bound += log_rising(prior, count) - count * std::log(weight);
  };
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const int type = skeleton.is_unary(rule) ? 1 : 0;
    for (const double count : totals.by_rule[rule])
      bound += log_rising(rule_prior(skeleton.parents[rule], type), count) -
               log_rising(type == 1 ? prior_.unary : prior_.binary, count);
    for (int i = layout.weight_starts[rule]; i < layout.weight_starts[rule + 1]; ++i)
      add_outcome(pair_prior(layout, rule, (i - layout.weight_starts[rule]) % layout.columns(rule)),
                  counts.rules[i], grammar.weights[i]);
  }
  for (int i = 0; i < layout.entry_starts.back(); ++i)
    add_outcome(prior_.emission, counts.entries[i], grammar.emissions[i]);

  const ByState<double> by_state = counts.state_totals(data_);
  for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol) {
    bound += log_stick_density(top_level[symbol], prior_.top, nullptr);
    const double whole = skeleton.is_tag(symbol)
                             ? prior_.emission * entries_seen_[symbol - skeleton.first_tag]
                             : type_prior(symbol);
    for (int state = 0; state < layout.states[symbol]; ++state) {
      bound -= log_rising(whole, by_state[symbol][state]);
      for (const int type : {0, 1}) {
        const int rules = rule_counts_[symbol][type];
        const double count = totals.by_type[symbol][state][type];
        if (rules > 0)
          bound += log_rising(prior_.type, count) - log_rising(rules * rule_prior(symbol, type), count);
      }
    }
  }
  return bound;
}

}  // namespace graft::core
