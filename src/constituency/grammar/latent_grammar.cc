#include "constituency/grammar/latent_grammar.h"

#include <limits>
#include <numeric>

#include "base/error.h"

namespace graft::core {
namespace {

template <class Size>
std::vector<int> running_total(int count, Size&& size) {
  std::vector<int> starts{0};
  starts.reserve(count + 1);
  for (int i = 0; i < count; ++i) {
    const int64_t next = int64_t{starts.back()} + size(i);
    if (next > std::numeric_limits<int>::max() / 2)
      fail(Fault::limit, "the grammar has over a billion weights");
    starts.push_back(static_cast<int>(next));
  }
  return starts;
}

}  // namespace

void SubsymbolLayout::index(const CoarseGrammar& coarse, const Lexicon& lexicon) {
  require_valid(size_of(subsymbols) == coarse.symbol_count() && all_within(subsymbols, 1, kMostSubsymbols) &&
                    subsymbols[kRootSymbol] == 1,
                "subsymbol counts");
  require_valid(is_partition(column_starts, coarse.rule_count(), left_subsymbols.size()) &&
                    right_subsymbols.size() == left_subsymbols.size(),
                "rule columns");
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const int lefts = subsymbols_of(coarse.lefts[rule]);
    const int rights = subsymbols_of(coarse.rights[rule]);
    bool valid = columns(rule) <= lefts * rights;
    for (int column = column_starts[rule]; column < column_starts[rule + 1]; ++column) {
      valid = valid && left_subsymbols[column] < lefts && right_subsymbols[column] < rights;
    }
    require_valid(valid, "rule subsymbols");
  }
  subsymbol_starts = running_total(coarse.symbol_count(), [&](int symbol) { return subsymbols[symbol]; });
  weight_starts = running_total(coarse.rule_count(),
                                [&](int rule) { return subsymbols[coarse.parents[rule]] * columns(rule); });
  entry_starts = running_total(lexicon.entry_count(), [&](int entry) {
    return subsymbols[coarse.first_tag + lexicon.entry_tags[entry]];
  });
}

LatentGrammar LatentGrammar::unrefined(const CoarseGrammar& coarse, const Lexicon& lexicon) {
  LatentGrammar result;
  result.layout.subsymbols = std::vector<int>(coarse.symbol_count(), 1);
  result.layout.column_starts = running_total(coarse.rule_count(), [](int) { return 1; });
  result.layout.left_subsymbols = std::vector<uint8_t>(coarse.rule_count());
  result.layout.right_subsymbols = result.layout.left_subsymbols;
  result.layout.index(coarse, lexicon);
  std::vector<float> weights(coarse.probabilities.begin(), coarse.probabilities.end());
  weights.resize(result.layout.weight_count());
  result.weights = std::move(weights);
  result.totals = std::vector<float>(coarse.symbol_count());
  result.emissions = std::vector<float>(result.layout.emission_count(), 1);
  return result;
}

void LatentGrammar::validate() const {
  constexpr float kMostWeight = 1e12F;
  require_valid(size_of(weights) == layout.weight_count() && all_within(weights, 0, kMostWeight),
                "rule weights");
  require_valid(size_of(emissions) == layout.emission_count() && all_within(emissions, 0, kMostWeight),
                "word weights");
  require_valid(size_of(totals) == layout.subsymbol_starts.back() && all_within(totals, 0, kMostWeight),
                "subsymbol totals");
}

}  // namespace graft::core
