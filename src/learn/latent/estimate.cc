#include "learn/latent/estimate.h"

#include <numeric>

#include "base/float_mode.h"

namespace graft::core {
namespace {

constexpr double kTinyCount = 1e-20;

std::vector<float> estimate_rules(const Skeleton& skeleton, const StateCounts& counts,
                                  const ByState<double>& totals, const Smoothing& smoothing) {
  const StateLayout& layout = counts.layout;
  std::vector<float> weights(counts.rules.size());
  std::vector<float> mean;
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const std::vector<double>& parents = totals[skeleton.parents[rule]];
    const int columns = layout.columns(rule);
    const auto row_start = [&](int state) { return layout.weight_starts[rule] + state * columns; };
    mean.assign(columns, 0);
    for (int state = 0; state < size_of(parents); ++state) {
      const auto scale = static_cast<float>(1 / ((parents[state] + kTinyCount) * size_of(parents)));
      const float* row = &counts.rules[row_start(state)];
      for (int i = 0; i < columns; ++i) mean[i] += scale * row[i];
    }
    for (int state = 0; state < size_of(parents); ++state) {
      const double scale = (1 - smoothing.rules) / (parents[state] + smoothing.state_prior + kTinyCount);
      const auto own = static_cast<float>(scale);
      const auto shared = static_cast<float>(smoothing.rules + scale * smoothing.state_prior);
      const float* row = &counts.rules[row_start(state)];
      float* target = &weights[row_start(state)];
      for (int i = 0; i < columns; ++i) target[i] = own * row[i] + shared * mean[i];
    }
  }
  return weights;
}

// By Bayes' rule, P(word | tag, state) / P(word | tag) = P(state | tag, word) / P(state | tag).
std::vector<float> estimate_emissions(const TrainingSet& data, const StateCounts& counts,
                                      const ByState<double>& totals, const Smoothing& smoothing) {
  const Lexicon& lexicon = data.lexicon;
  const EntryBackoff& backoff = data.backoff;
  const Table<int>& starts = counts.layout.entry_starts;
  const auto states = [&](int entry) { return starts[entry + 1] - starts[entry]; };
  const auto sum = [&](const std::vector<float>& table, int entry) {
    return std::reduce(table.begin() + starts[entry], table.begin() + starts[entry + 1]);
  };

  std::vector<float> shares = counts.entries;
  for (auto entry = backoff.order.rbegin(); entry != backoff.order.rend(); ++entry) {
    const int parent = backoff.parents[*entry];
    if (parent == kNone || !backoff.is_rare[*entry]) continue;
    for (int state = 0; state < states(parent); ++state)
      shares[starts[parent] + state] += shares[starts[*entry] + state];
  }

  // P(state | entry), and P(state | tag) as its mean over the treebank, so that each state's words sum to
  // one.
  ByState<double> marginals;
  for (int tag = 0; tag < lexicon.tag_count(); ++tag) marginals.emplace_back(states(tag), kTinyCount);
  for (const int entry : backoff.order) {
    const int tag = lexicon.entry_tags[entry];
    const int parent = backoff.parents[entry];
    const bool is_class = entry < lexicon.tag_count() + lexicon.classes.item_count();
    const float prior = std::max(1e-10F, is_class ? smoothing.class_prior : smoothing.word_prior);
    const float scale = 1 / (sum(shares, entry) + prior);
    const std::vector<double>& overall = totals[data.skeleton.first_tag + tag];
    const double frequency = sum(counts.entries, entry) / lexicon.tag_counts[tag];
    for (int state = 0; state < states(entry); ++state) {
      const float expected =
          parent == kNone ? static_cast<float>(overall[state] /
                                               (std::reduce(overall.begin(), overall.end()) + kTinyCount))
                          : shares[starts[parent] + state];
      float& share = shares[starts[entry] + state];
      share = (share + prior * expected) * scale;
      marginals[tag][state] += frequency * share;
    }
  }

  for (int entry = 0; entry < lexicon.entry_count(); ++entry) {
    float* row = &shares[starts[entry]];
    const std::vector<double>& marginal = marginals[lexicon.entry_tags[entry]];
    for (int state = 0; state < states(entry); ++state)
      row[state] /= static_cast<float>(std::max(marginal[state], 1e-10));
    const float mean = sum(shares, entry) / static_cast<float>(states(entry));
    for (int state = 0; state < states(entry); ++state) row[state] += smoothing.words * (mean - row[state]);
  }
  return shares;
}

}  // namespace

Refinement estimate(const TrainingSet& data, const StateCounts& counts, const Smoothing& smoothing) {
  const FlushDenormals flush;
  const ByState<double> totals = counts.state_totals(data);
  std::vector<float> flat_totals;
  for (const std::vector<double>& by_state : totals)
    flat_totals.insert(flat_totals.end(), by_state.begin(), by_state.end());
  return {.layout = counts.layout,
          .weights = estimate_rules(data.skeleton, counts, totals, smoothing),
          .emissions = estimate_emissions(data, counts, totals, smoothing),
          .fragments = Fragments(),
          .totals = std::move(flat_totals)};
}

}  // namespace graft::core
