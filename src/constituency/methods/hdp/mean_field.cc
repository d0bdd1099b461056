#include "constituency/methods/hdp/mean_field.h"

#include <numeric>

#include "bayes/gamma.h"
#include "bayes/stick_breaking.h"
#include "platform/float_mode.h"

namespace graft::core {
namespace {

// Counts summed over child subsymbols, and then over the binary and the unary rules of a symbol.
struct RuleTotals {
  RuleTotals(const CoarseGrammar& coarse, const SubsymbolCounts& counts) : by_rule(coarse.rule_count()) {
    for (const int subsymbols : counts.layout.subsymbols) by_type.emplace_back(subsymbols);
    for (int rule = 0; rule < coarse.rule_count(); ++rule) {
      const float* row = &counts.rules[counts.layout.weight_starts[rule]];
      for (std::array<double, 2>& totals : by_type[coarse.parents[rule]]) {
        by_rule[rule].push_back(std::reduce(row, row + counts.layout.columns(rule), 0.0));
        totals[coarse.is_unary(rule) ? 1 : 0] += by_rule[rule].back();
        row += counts.layout.columns(rule);
      }
    }
  }

  BySubsymbol<double> by_rule;
  BySubsymbol<std::array<double, 2>> by_type;
};

}  // namespace

MeanField::MeanField(const TrainingSet& data, int subsymbols, const HdpPrior& prior)
    : data_(data),
      prior_(prior),
      entry_counts_(data.lexicon.entry_counts()),
      entries_seen_(data.lexicon.tag_count()),
      rule_counts_(data.coarse.symbol_count()),
      rules_over_(data.coarse.symbol_count()) {
  const CoarseGrammar& coarse = data.coarse;
  top_level.assign(coarse.symbol_count(), std::vector(subsymbols, 1.0 / subsymbols));
  top_level[kRootSymbol] = {1};
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry)
    entries_seen_[data.lexicon.entry_tags[entry]] += entry_counts_[entry] > 0 ? 1 : 0;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    ++rule_counts_[coarse.parents[rule]][coarse.is_unary(rule) ? 1 : 0];
    rules_over_[coarse.rights[rule]].push_back(rule);
    if (!coarse.is_unary(rule) && coarse.lefts[rule] != coarse.rights[rule])
      rules_over_[coarse.lefts[rule]].push_back(rule);
  }
}

double MeanField::pair_prior(const SubsymbolLayout& layout, int rule, int column) const {
  const CoarseGrammar& coarse = data_.coarse;
  const int at = layout.column_starts[rule] + column;
  const double right = top_level[coarse.rights[rule]][layout.right_subsymbols[at]];
  return coarse.is_unary(rule)
             ? prior_.unary * right
             : prior_.binary * top_level[coarse.lefts[rule]][layout.left_subsymbols[at]] * right;
}

// A rewriting picks its type, then the children's symbols, then their subsymbols.
std::vector<float> MeanField::rule_weights(const SubsymbolCounts& counts) const {
  const CoarseGrammar& coarse = data_.coarse;
  const SubsymbolLayout& layout = counts.layout;
  const RuleTotals totals(coarse, counts);
  std::vector<float> weights(counts.rules.size());
  std::vector<double> priors;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const int parent = coarse.parents[rule];
    const int type = coarse.is_unary(rule) ? 1 : 0;
    priors.clear();
    for (int column = 0; column < layout.columns(rule); ++column)
      priors.push_back(pair_prior(layout, rule, column));
    for (int subsymbol = 0; subsymbol < layout.subsymbols[parent]; ++subsymbol) {
      const std::array<double, 2>& of_type = totals.by_type[parent][subsymbol];
      const double of_rule = totals.by_rule[rule][subsymbol];
      const double each = rule_prior(parent, type);
      const double shared = digamma(prior_.type + of_type[type]) -
                            digamma(type_prior(parent) + of_type[0] + of_type[1]) + digamma(each + of_rule) -
                            digamma(each * rule_counts_[parent][type] + of_type[type]) -
                            digamma((type == 1 ? prior_.unary : prior_.binary) + of_rule);
      const int first = layout.weight_starts[rule] + subsymbol * layout.columns(rule);
      for (int i = 0; i < layout.columns(rule); ++i)
        weights[first + i] =
            static_cast<float>(std::exp(shared + digamma(priors[i] + counts.rules[first + i])));
    }
  }
  return weights;
}

LatentGrammar MeanField::weights(const SubsymbolCounts& counts) const {
  const FlushDenormals flush;
  const Lexicon& lexicon = data_.lexicon;
  const Table<int>& starts = counts.layout.entry_starts;
  const BySubsymbol<double> totals = counts.subsymbol_totals(data_);
  std::vector<float> emissions(counts.entries.size());
  for (int entry = 0; entry < lexicon.entry_count(); ++entry) {
    const int tag = lexicon.entry_tags[entry];
    for (int i = starts[entry]; entry_counts_[entry] > 0 && i < starts[entry + 1]; ++i) {
      const double total =
          prior_.emission * entries_seen_[tag] + totals[data_.coarse.first_tag + tag][i - starts[entry]];
      emissions[i] =
          static_cast<float>(std::exp(digamma(prior_.emission + counts.entries[i]) - digamma(total)) *
                             lexicon.tag_counts[tag] / entry_counts_[entry]);
    }
  }
  return {.layout = counts.layout, .weights = rule_weights(counts), .emissions = std::move(emissions)};
}

// Liang et al.'s equation 10 with q(phi) at its best for each beta, which leaves out every pair of subsymbols
// that has no count.
double MeanField::top_level_objective(const SubsymbolCounts& counts, int symbol,
                                      std::vector<double>* slopes) const {
  const CoarseGrammar& coarse = data_.coarse;
  const SubsymbolLayout& layout = counts.layout;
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
      if (coarse.lefts[rule] == symbol) (*slopes)[layout.left_subsymbols[at]] += slope;
      if (coarse.rights[rule] == symbol) (*slopes)[layout.right_subsymbols[at]] += slope;
    }
  }
  return objective;
}

void MeanField::improve_top_level(const SubsymbolCounts& counts, const Monitor& monitor) {
  for (int symbol = 0; symbol < size_of(top_level); ++symbol) {
    monitor.check_cancelled();
    climb_simplex(top_level[symbol],
                  [&](std::vector<double>* slopes) { return top_level_objective(counts, symbol, slopes); });
  }
}

// For each Dirichlet, minus its KL divergence from the prior is log B(prior + counts) - log B(prior), less
// the counts times the log weights.
double MeanField::bound(const SubsymbolCounts& counts, double log_likelihood) const {
  const CoarseGrammar& coarse = data_.coarse;
  const SubsymbolLayout& layout = counts.layout;
  const LatentGrammar grammar = weights(counts);
  const RuleTotals totals(coarse, counts);
  double bound = log_likelihood;
  const auto add_outcome = [&](double prior, double count, double weight) {
    if (count > 0 && weight > 0) bound += log_rising(prior, count) - count * std::log(weight);
  };
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const int type = coarse.is_unary(rule) ? 1 : 0;
    for (const double count : totals.by_rule[rule])
      bound += log_rising(rule_prior(coarse.parents[rule], type), count) -
               log_rising(type == 1 ? prior_.unary : prior_.binary, count);
    for (int i = layout.weight_starts[rule]; i < layout.weight_starts[rule + 1]; ++i)
      add_outcome(pair_prior(layout, rule, (i - layout.weight_starts[rule]) % layout.columns(rule)),
                  counts.rules[i], grammar.weights[i]);
  }
  for (int i = 0; i < layout.entry_starts.back(); ++i)
    add_outcome(prior_.emission, counts.entries[i], grammar.emissions[i]);

  const BySubsymbol<double> by_subsymbol = counts.subsymbol_totals(data_);
  for (int symbol = 0; symbol < coarse.symbol_count(); ++symbol) {
    bound += log_stick_density(top_level[symbol], prior_.top, nullptr);
    const double whole = coarse.is_tag(symbol) ? prior_.emission * entries_seen_[symbol - coarse.first_tag]
                                               : type_prior(symbol);
    for (int subsymbol = 0; subsymbol < layout.subsymbols[symbol]; ++subsymbol) {
      bound -= log_rising(whole, by_subsymbol[symbol][subsymbol]);
      for (const int type : {0, 1}) {
        const int rules = rule_counts_[symbol][type];
        const double count = totals.by_type[symbol][subsymbol][type];
        if (rules > 0)
          bound += log_rising(prior_.type, count) - log_rising(rules * rule_prior(symbol, type), count);
      }
    }
  }
  return bound;
}

}  // namespace graft::core
