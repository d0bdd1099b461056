#include "constituency/methods/latent/estimate.h"

#include <numeric>

#include "platform/float_mode.h"

namespace graft::core {
namespace {

constexpr double kTinyCount = 1e-20;

std::vector<float> estimate_rules(const CoarseGrammar& coarse, const SubsymbolCounts& counts,
                                  const BySubsymbol<double>& totals, const Smoothing& smoothing) {
  const SubsymbolLayout& layout = counts.layout;
  std::vector<float> weights(counts.rules.size());
  std::vector<float> mean;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const std::vector<double>& parents = totals[coarse.parents[rule]];
    const int columns = layout.columns(rule);
    const auto row_start = [&](int subsymbol) { return layout.weight_starts[rule] + subsymbol * columns; };
    mean.assign(columns, 0);
    for (int subsymbol = 0; subsymbol < size_of(parents); ++subsymbol) {
      const auto scale = static_cast<float>(1 / ((parents[subsymbol] + kTinyCount) * size_of(parents)));
      const float* row = &counts.rules[row_start(subsymbol)];
      for (int i = 0; i < columns; ++i) mean[i] += scale * row[i];
    }
    for (int subsymbol = 0; subsymbol < size_of(parents); ++subsymbol) {
      const double scale =
          (1 - smoothing.rules) / (parents[subsymbol] + smoothing.subsymbol_prior + kTinyCount);
      const auto own = static_cast<float>(scale);
      const auto shared = static_cast<float>(smoothing.rules + scale * smoothing.subsymbol_prior);
      const float* row = &counts.rules[row_start(subsymbol)];
      float* target = &weights[row_start(subsymbol)];
      for (int i = 0; i < columns; ++i) target[i] = own * row[i] + shared * mean[i];
    }
  }
  return weights;
}

// By Bayes' rule, P(word | tag, subsymbol) / P(word | tag) = P(subsymbol | tag, word) / P(subsymbol | tag).
std::vector<float> estimate_emissions(const TrainingSet& data, const SubsymbolCounts& counts,
                                      const BySubsymbol<double>& totals, const Smoothing& smoothing) {
  const Lexicon& lexicon = data.lexicon;
  const EntryBackoff& backoff = data.backoff;
  const Table<int>& starts = counts.layout.entry_starts;
  const auto subsymbols = [&](int entry) { return starts[entry + 1] - starts[entry]; };
  const auto sum = [&](const std::vector<float>& table, int entry) {
    return std::reduce(table.begin() + starts[entry], table.begin() + starts[entry + 1]);
  };

  std::vector<float> shares = counts.entries;
  for (auto entry = backoff.order.rbegin(); entry != backoff.order.rend(); ++entry) {
    const int parent = backoff.parents[*entry];
    if (parent == kNone || !backoff.is_rare[*entry]) continue;
    for (int subsymbol = 0; subsymbol < subsymbols(parent); ++subsymbol)
      shares[starts[parent] + subsymbol] += shares[starts[*entry] + subsymbol];
  }

  // P(subsymbol | entry), and P(subsymbol | tag) as its mean over the treebank, so that each subsymbol's
  // words sum to one.
  BySubsymbol<double> marginals;
  for (int tag = 0; tag < lexicon.tag_count(); ++tag) marginals.emplace_back(subsymbols(tag), kTinyCount);
  for (const int entry : backoff.order) {
    const int tag = lexicon.entry_tags[entry];
    const int parent = backoff.parents[entry];
    const bool is_class = entry < lexicon.tag_count() + lexicon.classes.item_count();
    const float prior = std::max(1e-10F, is_class ? smoothing.class_prior : smoothing.word_prior);
    const float scale = 1 / (sum(shares, entry) + prior);
    const std::vector<double>& overall = totals[data.coarse.first_tag + tag];
    const double frequency = sum(counts.entries, entry) / lexicon.tag_counts[tag];
    for (int subsymbol = 0; subsymbol < subsymbols(entry); ++subsymbol) {
      const float expected =
          parent == kNone ? static_cast<float>(overall[subsymbol] /
                                               (std::reduce(overall.begin(), overall.end()) + kTinyCount))
                          : shares[starts[parent] + subsymbol];
      float& share = shares[starts[entry] + subsymbol];
      share = (share + prior * expected) * scale;
      marginals[tag][subsymbol] += frequency * share;
    }
  }

  for (int entry = 0; entry < lexicon.entry_count(); ++entry) {
    float* row = &shares[starts[entry]];
    const std::vector<double>& marginal = marginals[lexicon.entry_tags[entry]];
    for (int subsymbol = 0; subsymbol < subsymbols(entry); ++subsymbol)
      row[subsymbol] /= static_cast<float>(std::max(marginal[subsymbol], 1e-10));
    const float mean = sum(shares, entry) / static_cast<float>(subsymbols(entry));
    for (int subsymbol = 0; subsymbol < subsymbols(entry); ++subsymbol)
      row[subsymbol] += smoothing.words * (mean - row[subsymbol]);
  }
  return shares;
}

}  // namespace

LatentGrammar estimate(const TrainingSet& data, const SubsymbolCounts& counts, const Smoothing& smoothing) {
  const FlushDenormals flush;
  const BySubsymbol<double> totals = counts.subsymbol_totals(data);
  std::vector<float> flat_totals;
  for (const std::vector<double>& by_subsymbol : totals)
    flat_totals.insert(flat_totals.end(), by_subsymbol.begin(), by_subsymbol.end());
  return {.layout = counts.layout,
          .weights = estimate_rules(data.coarse, counts, totals, smoothing),
          .emissions = estimate_emissions(data, counts, totals, smoothing),
          .fragments = Fragments(),
          .totals = std::move(flat_totals)};
}

}  // namespace graft::core
