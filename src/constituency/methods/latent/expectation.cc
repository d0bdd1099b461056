#include "constituency/methods/latent/expectation.h"

#include <functional>

#include "base/parallel.h"
#include "platform/float_mode.h"

namespace graft::core {
namespace {

template <class T>
void add_to(std::vector<T>& total, const std::vector<T>& part) {
  std::ranges::transform(total, part, total.begin(), std::plus());
}

// Merging the subsymbols a and b at one node multiplies its tree's likelihood by 1 + change, where
//   change = (p(a) in(a) + p(b) in(b)) (out(a) + out(b)) - in(a) out(a) - in(b) out(b)
// and p is their relative frequency. The loss sums -log(1 + change) over the nodes.
void add_merge_losses(const Shard& shard, const ShardChart& chart, const BySubsymbol<double>& totals,
                      const BySubsymbol<SubsymbolPair>& pairs, BySubsymbol<double>& losses) {
  for (size_t index = 0; index < shard.nodes.size(); ++index) {
    const int symbol = shard.nodes[index].symbol;
    const float* in = chart.inside[index];
    const float* out = chart.outside[index];
    const double* count = totals[symbol].data();
    double* loss = losses[symbol].data();
    for (const auto& [a, b] : pairs[symbol]) {
      const double merged_inside =
          (count[a] * in[a] + count[b] * in[b]) / std::max(count[a] + count[b], 1e-30);
      const double change = merged_inside * (out[a] + out[b]) - in[a] * out[a] - in[b] * out[b];
      *loss++ -= std::abs(change) < 1e-4 ? change : std::log(std::max(1 + change, 1e-30));
    }
  }
}

}  // namespace

Expectation::Expectation(const TrainingSet& data, int threads, const Monitor& monitor)
    : data_(data),
      monitor_(monitor),
      shards_(Shard::cut(data)),
      charts_(std::min(threads, size_of(shards_))) {}

SubsymbolCounts Expectation::counts(const LatentGrammar& grammar) {
  SubsymbolCounts result(grammar.layout);
  log_likelihood_ = 0;
  parallel_reduce(
      size_of(charts_), size_of(shards_),
      [&](int shard, int worker) {
        monitor_.check_cancelled();
        charts_[worker].run(data_.coarse, grammar, shards_[shard]);
      },
      [&](int, int worker) {
        const FlushDenormals flush;
        add_to(result.rules, charts_[worker].rule_counts);
        add_to(result.entries, charts_[worker].entry_counts);
        log_likelihood_ += charts_[worker].log_likelihood;
      });
  const FlushDenormals flush;
  std::ranges::transform(result.rules, grammar.weights, result.rules.begin(), std::multiplies());
  return result;
}

BySubsymbol<double> Expectation::merge_losses(const LatentGrammar& grammar,
                                              const BySubsymbol<double>& subsymbol_totals,
                                              const BySubsymbol<SubsymbolPair>& pairs) {
  BySubsymbol<double> none;
  for (const std::vector<SubsymbolPair>& of_symbol : pairs) none.emplace_back(of_symbol.size());
  BySubsymbol<double> result = none;
  std::vector<BySubsymbol<double>> parts(charts_.size());
  parallel_reduce(
      size_of(charts_), size_of(shards_),
      [&](int shard, int worker) {
        monitor_.check_cancelled();
        charts_[worker].run(data_.coarse, grammar, shards_[shard]);
        parts[worker] = none;
        const FlushDenormals flush;
        add_merge_losses(shards_[shard], charts_[worker], subsymbol_totals, pairs, parts[worker]);
      },
      [&](int, int worker) {
        for (size_t symbol = 0; symbol < result.size(); ++symbol)
          add_to(result[symbol], parts[worker][symbol]);
      });
  return result;
}

BySubsymbol<double> Expectation::merge_losses(const LatentGrammar& grammar,
                                              const BySubsymbol<double>& subsymbol_totals) {
  BySubsymbol<SubsymbolPair> siblings;
  for (const int subsymbols : grammar.layout.subsymbols) {
    siblings.emplace_back();
    for (int second = 1; second < subsymbols; second += 2) siblings.back().emplace_back(second - 1, second);
  }
  return merge_losses(grammar, subsymbol_totals, siblings);
}

}  // namespace graft::core
