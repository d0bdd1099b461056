#include "model/list_fragments.h"

#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/strings.h"
#include "render/write_fragment.h"

namespace graft::core {
namespace {

// Smoothing gives every pair of a rule and a state some probability, which is no reason to list it.
constexpr double kLeastListedCount = 0.05;

struct Row {
  int symbol;
  int state;
  int production;
  int left;
  int right;
  int size;  // in productions
  double probability;
  double count = 0;
};

template <class Offer>
void offer_rules_and_words(const Grammar& grammar, const Refinement& member, Offer&& offer) {
  const Skeleton& skeleton = grammar.skeleton;
  const Lexicon& lexicon = grammar.lexicon;
  const StateLayout& layout = member.layout;
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const float* weight = &member.weights[layout.weight_starts[rule]];
    for (int state = 0; state < layout.states[skeleton.parents[rule]]; ++state) {
      for (int column = layout.column_starts[rule]; column < layout.column_starts[rule + 1]; ++column) {
        offer({skeleton.parents[rule], state, rule, frontier(layout.left_states[column]),
               frontier(layout.right_states[column]), 1, *weight++});
      }
    }
  }
  const std::vector<double> entry_counts = lexicon.entry_counts();
  for (int entry = 0; entry < lexicon.entry_count(); ++entry) {
    const int tag = lexicon.entry_tags[entry];
    for (int state = 0; state < layout.states[skeleton.first_tag + tag]; ++state) {
      offer({skeleton.first_tag + tag, state, skeleton.rule_count() + entry, frontier(0), frontier(0), 1,
             member.emissions[layout.entry_starts[entry] + state] * entry_counts[entry] /
                 lexicon.tag_counts[tag]});
    }
  }
}

template <class Offer>
void offer_fragments(const Grammar& grammar, const Fragments& fragments, Offer&& offer) {
  constexpr int kLargestSize = 1 << 20;
  std::vector<int> sizes;
  for (int node = 0; node < fragments.size(); ++node) {
    const int left = fragments.lefts[node];
    const int right = fragments.rights[node];
    sizes.push_back(std::min(
        kLargestSize, 1 + (is_frontier(left) ? 0 : sizes[left]) + (is_frontier(right) ? 0 : sizes[right])));
    const int symbol = production(grammar.skeleton, grammar.lexicon, fragments.productions[node]).parent;
    for (int root = fragments.root_starts[node]; root < fragments.root_starts[node + 1]; ++root) {
      offer({symbol, fragments.root_states[root], fragments.productions[node], left, right, sizes.back(),
             fragments.root_weights[root]});
    }
  }
}

std::vector<Row> select_rows(const Grammar& grammar, const Refinement& member, const FragmentQuery& query) {
  std::vector<bool> is_wanted;  // by symbol and state
  std::vector<std::string_view> labels;
  for (int symbol = 0; symbol < grammar.skeleton.symbol_count(); ++symbol) {
    const std::string_view label = labels.emplace_back(grammar.skeleton.labels[symbol]);
    for (int state = 0; state < member.layout.states[symbol]; ++state) {
      is_wanted.push_back(query.root.empty() || query.root == label ||
                          query.root == fmt::format("{}_{}", label, state));
    }
  }
  if (std::ranges::count(is_wanted, true) == 0) {
    fail(Fault::option, "option 'root': the model has no label '{}'; the nearest is '{}'",
         excerpt(query.root), nearest(query.root, labels));
  }

  std::vector<Row> rows;
  const auto offer = [&](Row row) {
    const int state = member.layout.state_starts[row.symbol] + row.state;
    row.count = row.probability * member.totals[state];
    if (is_wanted[state] && row.count >= kLeastListedCount) rows.push_back(row);
  };
  offer_rules_and_words(grammar, member, offer);
  offer_fragments(grammar, member.fragments, offer);
  return rows;
}

}  // namespace

Report list_fragments(const Grammar& grammar, const FragmentQuery& query) {
  if (query.member >= size_of(grammar.members))
    fail(Fault::option, "option 'member': the model has {} members", grammar.members.size());
  const Refinement& member = grammar.members[query.member];
  if (!member.subtrees.empty()) {
    fail(Fault::option,
         "this dop grammar has every fragment of its treebank, and no list of them; list the treebank's "
         "recurring fragments instead, as 'graft fragments TREEBANK' does");
  }
  const FragmentWriter writer(grammar, member);
  const std::vector<Row> rows = select_rows(grammar, member, query);
  std::vector<ListedFragment> listed;
  listed.reserve(rows.size());
  for (const Row& row : rows)
    listed.push_back({grammar.skeleton.labels[row.symbol], row.size, row.count, size_of(listed)});
  return report_fragments(std::move(listed), query, [&](const ListedFragment& chosen) {
    const Row& row = rows[chosen.index];
    return nlohmann::ordered_json{{"tree", writer.write({row.production, row.left, row.right}, row.state)},
                                  {"root", chosen.root},
                                  {"subsymbol", row.state},
                                  {"size", row.size},
                                  {"count", row.count},
                                  {"probability", row.probability}};
  });
}

}  // namespace graft::core
