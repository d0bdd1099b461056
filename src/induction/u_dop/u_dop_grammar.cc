#include "induction/u_dop/u_dop_grammar.h"

#include <cfloat>

#include "base/error.h"

namespace graft::core {

double count_bracketings(int leaves) {
  static const auto catalan = [] {
    std::array<double, UDopGrammar::kMostSymbols + 1> counts{1, 1};
    for (int n = 1; n < UDopGrammar::kMostSymbols; ++n) counts[n + 1] = counts[n] * (4 * n - 2) / (n + 1);
    return counts;
  }();
  return catalan[leaves];
}

float UDopGrammar::fragment_weight(int root, int pattern) const {
  return static_cast<float>(weights[root][pattern] / count_bracketings(lengths[pattern]));
}

void UDopGrammar::index(int terminals) {
  const auto& [child_starts, symbols] = patterns;
  require_valid(patterns.is_valid(), "patterns");
  require_valid(rule_share > 0 && rule_share <= 1, "rule share");
  for (const int root : {kPhrase, kSentence}) {
    require_valid(size_of(weights[root]) == size() && all_within(weights[root], 0, 1) && totals[root] >= 0 &&
                      totals[root] <= FLT_MAX,
                  "pattern weights");
  }
  std::vector<uint8_t> depths(size());
  for (int pattern = 0; pattern < size(); ++pattern) {
    for (int child = child_starts[pattern]; child < child_starts[pattern + 1]; ++child) {
      require_valid(depths[pattern] < kMostSymbols &&
                        (symbols[child] == kGap || (symbols[child] >= 0 && symbols[child] < terminals)),
                    "pattern symbols");
      depths[child] = static_cast<uint8_t>(depths[pattern] + 1);
    }
    // Only a sentence can be one word, and nothing can be one gap.
    const bool is_word = depths[pattern] == 1 && symbols[pattern] != kGap;
    require_valid(depths[pattern] > 1 ||
                      (weights[kPhrase][pattern] == 0 && (is_word || weights[kSentence][pattern] == 0)),
                  "short patterns");
  }
  std::vector<float> best(size());
  for (int pattern = 0; pattern < size(); ++pattern)
    best[pattern] = std::max(weights[kPhrase][pattern], weights[kSentence][pattern]);
  patterns.spread_highest(best);
  lengths = std::move(depths);
  promises = std::move(best);
}

UDopRanks::UDopRanks(const UDopGrammar& grammar) {
  for (const int root : {UDopGrammar::kPhrase, UDopGrammar::kSentence}) {
    std::vector<std::pair<float, int>> sorted;
    for (int pattern = 0; pattern < grammar.size(); ++pattern) {
      if (grammar.weights[root][pattern] > 0)
        sorted.emplace_back(-grammar.fragment_weight(root, pattern), pattern);
    }
    std::ranges::sort(sorted);
    ranks_[root].assign(grammar.size(), grammar.size());
    constexpr float kTie = 1 - 1e-5F;  // equal counts may round differently
    for (int place = 0, first_equal = 0; place < size_of(sorted); ++place) {
      if (sorted[place].first > kTie * sorted[first_equal].first) first_equal = place;
      ranks_[root][sorted[place].second] = first_equal + 1;
    }
  }
}

}  // namespace graft::core
