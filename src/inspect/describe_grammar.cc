#include "inspect/describe_grammar.h"

#include <nlohmann/json.hpp>

#include "grammar/effective.h"

namespace graft::core {

void describe_grammar(const Grammar& grammar, nlohmann::ordered_json& facts) {
  const Skeleton& skeleton = grammar.skeleton;
  facts["words"] = grammar.lexicon.words.keys.size();
  facts["rules"] = skeleton.rule_count();
  facts["pruning_stages"] = grammar.stages.size();
  facts["members"] = grammar.members.size();
  facts["guides"] = grammar.guides.size();
  if (!grammar.guides.empty()) facts["guide_margin"] = mean_margin(grammar.guides);
  int64_t weights = 0;
  for (const Refinement& member : grammar.members)
    weights += member.layout.weight_starts.back() + member.layout.entry_starts.back();
  facts["weights"] = weights;
  int64_t fragments = 0;
  for (const Refinement& member : grammar.members) fragments += size_of(member.fragments.root_states);
  facts["larger_fragments"] = fragments;
  int64_t subtrees = 0;
  int64_t effective = 0;
  for (const Refinement& member : grammar.members) {
    subtrees += size_of(member.subtrees.lefts);
    effective += count_effective_rules(skeleton, member);
  }
  if (subtrees > 0) facts["subtrees"] = subtrees;
  if (effective > 0) facts["effective_rules"] = effective;
  // Of a product, each symbol's most in any member.
  const auto most_states = [&](int symbol) {
    int most = 1;
    for (const Refinement& member : grammar.members) most = std::max(most, member.layout.states[symbol]);
    return most;
  };
  for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol) {
    facts[skeleton.is_tag(symbol) ? "tag_subsymbols" : "phrase_subsymbols"]
         [std::string(skeleton.labels[symbol])] = most_states(symbol);
  }
  for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol) {
    int most = 1;
    for (const Refinement& member : grammar.members) most = std::max(most, count_used_states(member, symbol));
    facts[skeleton.is_tag(symbol) ? "tags_in_use" : "phrases_in_use"][std::string(skeleton.labels[symbol])] =
        most;
  }
}

}  // namespace graft::core
