#include "constituency/grammar/coarse_grammar.h"

#include "base/error.h"

namespace graft::core {

void CoarseGrammar::validate() const {
  require_valid(labels.is_valid() && symbol_count() <= kMostSymbols, "labels");
  require_valid(
      kRootSymbol < first_intermediate && first_intermediate <= first_tag && first_tag < symbol_count(),
      "symbol ranges");
  const size_t rules = parents.size();
  require_valid(lefts.size() == rules && rights.size() == rules && probabilities.size() == rules,
                "rule count");
  require_valid(all_within(parents, 0, first_tag - 1), "rule parents");
  for (size_t rule = 1; rule < rules; ++rule) {
    require_valid(std::pair(parents[rule - 1], lefts[rule - 1]) <= std::pair(parents[rule], lefts[rule]),
                  "rule order");
  }
  require_valid(all_within(lefts, kNone, symbol_count() - 1) && all_within(rights, 0, symbol_count() - 1),
                "rule children");
  require_valid(all_within(probabilities, 0, 1), "rule probabilities");
  require_valid(is_partition(chain_starts, rules, chain_symbols.size()) &&
                    all_within(chain_symbols, 0, first_intermediate - 1),
                "unary chains");
}

}  // namespace graft::core
