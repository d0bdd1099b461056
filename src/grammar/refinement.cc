#include "grammar/refinement.h"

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

void StateLayout::index(const Skeleton& skeleton, const Lexicon& lexicon) {
  require_valid(size_of(states) == skeleton.symbol_count() && all_within(states, 1, kMostStates) &&
                    states[kRootSymbol] == 1,
                "subsymbol counts");
  require_valid(is_partition(column_starts, skeleton.rule_count(), left_states.size()) &&
                    right_states.size() == left_states.size(),
                "rule columns");
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const int lefts = states_of(skeleton.lefts[rule]);
    const int rights = states_of(skeleton.rights[rule]);
    bool valid = columns(rule) <= lefts * rights;
    for (int column = column_starts[rule]; column < column_starts[rule + 1]; ++column) {
      valid = valid && left_states[column] < lefts && right_states[column] < rights;
    }
    require_valid(valid, "rule subsymbols");
  }
  state_starts = running_total(skeleton.symbol_count(), [&](int symbol) { return states[symbol]; });
  weight_starts = running_total(skeleton.rule_count(),
                                [&](int rule) { return states[skeleton.parents[rule]] * columns(rule); });
  entry_starts = running_total(lexicon.entry_count(), [&](int entry) {
    return states[skeleton.first_tag + lexicon.entry_tags[entry]];
  });
}

Refinement Refinement::unrefined(const Skeleton& skeleton, const Lexicon& lexicon) {
  Refinement result;
  result.layout.states = std::vector<int>(skeleton.symbol_count(), 1);
  result.layout.column_starts = running_total(skeleton.rule_count(), [](int) { return 1; });
  result.layout.left_states = std::vector<uint8_t>(skeleton.rule_count());
  result.layout.right_states = result.layout.left_states;
  result.layout.index(skeleton, lexicon);
  std::vector<float> weights(skeleton.probabilities.begin(), skeleton.probabilities.end());
  weights.resize(result.layout.weight_count());
  result.weights = std::move(weights);
  result.totals = std::vector<float>(skeleton.symbol_count());
  result.emissions = std::vector<float>(result.layout.emission_count(), 1);
  return result;
}

void Refinement::validate() const {
  constexpr float kMostWeight = 1e12F;
  require_valid(size_of(weights) == layout.weight_count() && all_within(weights, 0, kMostWeight),
                "rule weights");
  require_valid(size_of(emissions) == layout.emission_count() && all_within(emissions, 0, kMostWeight),
                "word weights");
  require_valid(size_of(totals) == layout.state_starts.back() && all_within(totals, 0, kMostWeight),
                "state totals");
}

}  // namespace graft::core
