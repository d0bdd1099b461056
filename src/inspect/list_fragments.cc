#include "inspect/list_fragments.h"

#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/strings.h"
#include "grammar/elementary_trees.h"
#include "render/write_fragment.h"

namespace graft::core {
namespace {

struct Row : ElementaryTree {
  double count = 0;
};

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
  if (std::ranges::count(is_wanted, true) == 0) refuse_root(query.root, labels);

  std::vector<Row> rows;
  for_each_elementary_tree(grammar, member, [&](const ElementaryTree& tree) {
    const int state = member.layout.state_starts[tree.symbol] + tree.state;
    const double count = tree.probability * member.totals[state];
    if (is_wanted[state] && count >= kLeastListedCount) rows.push_back({tree, count});
  });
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
