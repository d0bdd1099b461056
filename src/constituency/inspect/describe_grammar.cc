#include "constituency/inspect/describe_grammar.h"

#include "constituency/grammar/effective.h"

namespace graft::core {

void describe_grammar(const Grammar& grammar, Value& facts) {
  const CoarseGrammar& coarse = grammar.coarse;
  facts["words"] = grammar.lexicon.words.keys.size();
  facts["rules"] = coarse.rule_count();
  facts["pruning_stages"] = grammar.passes.size();
  facts["members"] = grammar.members.size();
  facts["guides"] = grammar.span_margins.size();
  if (!grammar.span_margins.empty()) facts["guide_margin"] = grammar.mean_margin();
  int64_t weights = 0;
  for (const LatentGrammar& member : grammar.members)
    weights += member.layout.weight_starts.back() + member.layout.entry_starts.back();
  facts["weights"] = weights;
  int64_t fragments = 0;
  for (const LatentGrammar& member : grammar.members) fragments += size_of(member.fragments.root_subsymbols);
  facts["larger_fragments"] = fragments;
  int64_t subtrees = 0;
  int64_t effective = 0;
  for (const LatentGrammar& member : grammar.members) {
    subtrees += size_of(member.subtrees.lefts);
    effective += count_effective_rules(coarse, member);
  }
  if (subtrees > 0) facts["subtrees"] = subtrees;
  if (effective > 0) facts["effective_rules"] = effective;
  // For a product, a symbol's number of subsymbols is the highest in any member.
  const auto most_subsymbols = [&](int symbol) {
    int most = 1;
    for (const LatentGrammar& member : grammar.members)
      most = std::max(most, member.layout.subsymbols[symbol]);
    return most;
  };
  for (int symbol = 0; symbol < coarse.symbol_count(); ++symbol) {
    facts[coarse.is_tag(symbol) ? "tag_subsymbols" : "phrase_subsymbols"]
         [std::string(coarse.labels[symbol])] = most_subsymbols(symbol);
  }
  for (int symbol = 0; symbol < coarse.symbol_count(); ++symbol) {
    int most = 1;
    for (const LatentGrammar& member : grammar.members)
      most = std::max(most, count_used_subsymbols(member, symbol));
    facts[coarse.is_tag(symbol) ? "tags_in_use" : "phrases_in_use"][std::string(coarse.labels[symbol])] =
        most;
  }
}

}  // namespace graft::core
