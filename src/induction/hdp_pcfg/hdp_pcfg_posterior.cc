#include "induction/hdp_pcfg/hdp_pcfg_posterior.h"

#include <numeric>

#include "base/parallel.h"
#include "bayes/gamma.h"
#include "bayes/stick_breaking.h"
#include "platform/float_mode.h"

namespace graft::core {

HdpPcfgPosterior::HdpPcfgPosterior(const StringSet& data, int symbols, const HdpPcfgPrior& prior,
                                   Random& random)
    : strings_(count_distinct(data.strings)),
      terminals_(data.alphabet.size()),
      symbols_(symbols),
      prior_(prior),
      counts_{symbols, std::vector<double>(symbols, 1)},
      top_level_(symbols, 1.0 / symbols) {
  // The initial counts are random: large enough to outweigh the prior, and uneven enough to break the
  // symmetry between symbols.
  const double each = 10.0 * size_of(data.strings) / symbols;
  const auto noise = [&] { return -std::log(1 - random.uniform()); };
  for (int rule = 0; rule < symbols * symbols * symbols; ++rule)
    counts_.binaries.push_back(each * noise() / symbols / symbols);
  for (int rule = 0; rule < terminals_ * symbols; ++rule)
    counts_.emissions.push_back(each * noise() / terminals_);
}

std::array<double, 2> HdpPcfgPosterior::type_counts(int symbol) const {
  const auto pairs = gsl::span(counts_.binaries)
                         .subspan(size_t{1} * symbol * symbols_ * symbols_, size_t{1} * symbols_ * symbols_);
  std::array<double, 2> counts{std::accumulate(pairs.begin(), pairs.end(), 0.0), 0};
  for (int terminal = 0; terminal < terminals_; ++terminal)
    counts[1] += counts_.emissions[terminal * symbols_ + symbol];
  return counts;
}

std::vector<float> HdpPcfgPosterior::totals() const {
  std::vector<float> uses(symbols_);
  for (int symbol = 0; symbol < symbols_; ++symbol)
    uses[symbol] = static_cast<float>(type_counts(symbol)[0] + type_counts(symbol)[1]);
  return uses;
}

HdpPcfgGrammar HdpPcfgPosterior::grammar(bool expects_logs) const {
  const auto share = [&](double part, double whole) {
    return expects_logs ? std::exp(digamma(part) - digamma(whole)) : part / whole;
  };
  const int pairs = symbols_ * symbols_;
  const double sentences = std::accumulate(counts_.roots.begin(), counts_.roots.end(), 0.0);
  std::vector<float> roots, binaries, emissions(counts_.emissions.size());
  for (int symbol = 0; symbol < symbols_; ++symbol) {
    roots.push_back(static_cast<float>(
        share(prior_.binary * top_level_[symbol] + counts_.roots[symbol], prior_.binary + sentences)));
    const auto [branchings, words] = type_counts(symbol);
    const double to_branch = share(prior_.type + branchings, 2 * prior_.type + branchings + words);
    const double to_emit = share(prior_.type + words, 2 * prior_.type + branchings + words);
    for (int pair = 0; pair < pairs; ++pair)
      binaries.push_back(
          static_cast<float>(to_branch * share(binary_prior(pair) + counts_.binaries[symbol * pairs + pair],
                                               prior_.binary + branchings)));
    for (int rule = symbol; rule < size_of(emissions); rule += symbols_)
      emissions[rule] = static_cast<float>(
          to_emit * share(prior_.emission + counts_.emissions[rule], prior_.emission * terminals_ + words));
  }
  return {symbols_, std::move(roots), std::move(binaries), std::move(emissions)};
}

double HdpPcfgPosterior::recount(const HdpPcfgGrammar& weights, int threads, const Monitor& monitor) {
  constexpr int kShards = 16;
  const Monitor silent = monitor.silent();
  const std::array tables{&HdpPcfgCounts::roots, &HdpPcfgCounts::binaries, &HdpPcfgCounts::emissions};
  const int size = size_of(counts_.roots) + size_of(counts_.binaries) + size_of(counts_.emissions);
  // The last sum is the log likelihood.
  const std::vector<double> sums =
      sum_in_shards(threads, kShards, size + 1, [&](int shard, std::vector<double>& out) {
        const FlushDenormals flush;
        HdpPcfgCounts own{symbols_};
        for (const auto table : tables) (own.*table).resize((counts_.*table).size());
        for (int index = shard; index < size_of(strings_); index += kShards) {
          HdpPcfgChart chart(weights, strings_[index].first, std::nullopt, {&silent});
          if (!std::isfinite(chart.log_probability())) continue;
          out.back() += strings_[index].second * chart.log_probability();
          chart.run_outside(&own, strings_[index].second);
        }
        auto next = out.begin();
        for (const auto table : tables) next = std::ranges::copy(own.*table, next).out;
      });

  // The variational bound is the entropy of the trees plus the log evidence of their expected counts, as in
  // `MeanField::bound`.
  double bound = sums.back();
  auto sum = sums.begin();
  for (const auto& [counts, used] :
       {std::pair(&counts_.roots, &weights.roots), std::pair(&counts_.binaries, &weights.binaries),
        std::pair(&counts_.emissions, &weights.emissions)}) {
    for (size_t rule = 0; rule < counts->size(); ++rule) {
      (*counts)[rule] = *sum++;
      if ((*counts)[rule] > 0) bound -= (*counts)[rule] * std::log((*used)[rule]);
    }
  }
  return bound + log_evidence();
}

double HdpPcfgPosterior::log_evidence() const {
  double total = top_level_objective(nullptr) -
                 log_rising(prior_.binary, std::accumulate(counts_.roots.begin(), counts_.roots.end(), 0.0));
  for (const double count : counts_.emissions) total += log_rising(prior_.emission, count);
  for (int symbol = 0; symbol < symbols_; ++symbol) {
    const auto [branchings, words] = type_counts(symbol);
    total += log_rising(prior_.type, branchings) + log_rising(prior_.type, words) -
             log_rising(2 * prior_.type, branchings + words) - log_rising(prior_.binary, branchings) -
             log_rising(prior_.emission * terminals_, words);
  }
  return total;
}

double HdpPcfgPosterior::top_level_objective(std::vector<double>* slopes) const {
  double objective = log_stick_density(top_level_, prior_.top, slopes);
  const auto add = [&](double prior, double count, std::initializer_list<int> symbols) {
    if (count <= 0) return;
    objective += log_rising(prior, count);
    if (slopes == nullptr) return;
    for (const int symbol : symbols) (*slopes)[symbol] += prior * (digamma(prior + count) - digamma(prior));
  };
  for (int symbol = 0; symbol < symbols_; ++symbol)
    add(prior_.binary * top_level_[symbol], counts_.roots[symbol], {symbol});
  for (int rule = 0; rule < size_of(counts_.binaries); ++rule) {
    const int pair = rule % (symbols_ * symbols_);
    add(binary_prior(pair), counts_.binaries[rule], {pair / symbols_, pair % symbols_});
  }
  return objective;
}

void HdpPcfgPosterior::improve_top_level() {
  climb_simplex(top_level_, [&](std::vector<double>* slopes) { return top_level_objective(slopes); });
}

}  // namespace graft::core
